package dev.rowpact.blackbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowpact.CallOptions;
import dev.rowpact.InvalidCallException;
import dev.rowpact.Vocabulary;
import dev.rowpact.annotations.Between;
import dev.rowpact.annotations.Check;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Email;
import dev.rowpact.annotations.InVocabulary;
import dev.rowpact.annotations.Length;
import dev.rowpact.annotations.MultipleOf;
import dev.rowpact.annotations.Negative;
import dev.rowpact.annotations.NonNegative;
import dev.rowpact.annotations.NotNull;
import dev.rowpact.annotations.Positive;
import dev.rowpact.annotations.Sensitive;
import dev.rowpact.annotations.Size;
import dev.rowpact.annotations.Unique;
import dev.rowpact.annotations.Validated;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CheckedMethodsTest {
    @DataContract
    record Item(@Unique long id, @Between(min = 1, max = 9) int count) {}

    @DataContract
    record Login(@Sensitive @Length(min = 8) String password) {}

    private static final Item GOOD = new Item(1, 1);
    private static final Item BAD = new Item(2, 10);

    @Validated
    interface Shop {
        default @Positive int price(@NotNull @Length(min = 3) String sku, @NonNegative int amount, List<Item> items) {
            return amount;
        }

        default void price(@Negative long refund) {}

        default void load(@NotNull Path file, boolean notify) throws IOException {
            throw new IOException("no " + file);
        }

        default void hold(
                Item one,
                Optional<Item> maybe,
                Map<String, Item> byName,
                List<? extends Set<Item>> groups,
                Item... rest) {}

        default void count(
                Collection<@Positive Integer> some,
                Optional<@Email String> mail,
                @Size(max = 2) @Positive int... more) {}

        default void signIn(@Sensitive @Length(min = 8) String pin, @Sensitive List<Item> items, Login login) {}

        default Map<String, Integer> select(String... columns) {
            return Map.of("a", 1);
        }

        default List<Item> find(@Positive(when = "isPaged") int limit, boolean paged) {
            return List.of(GOOD, BAD);
        }

        static boolean isPaged(boolean paged) {
            return paged;
        }

        @Check(on = "select")
        static boolean hasAskedColumns(String[] columns, Map<String, Integer> result) {
            return result.keySet().equals(Set.of(columns));
        }

        @Check(on = "count")
        static boolean sameSize(Collection<Integer> some, int[] more) {
            return some.size() == more.length;
        }

        @Check(on = "signIn")
        static @org.jspecify.annotations.Nullable String notItsOwn(Login login) {
            return login.password().startsWith("secret") ? "guessable: " + login : null;
        }
    }

    @Validated
    interface Store<T> {
        default <S extends T> S save(@NotNull S value, @Positive int version) {
            return value;
        }

        default void tag(List<@NotNull T> values) {}

        @Check(on = "save")
        static boolean early(int version) {
            return version < 100;
        }
    }

    @Validated
    interface ItemStore extends Store<Item> {
        @Override
        default <S extends Item> S save(S value, @Positive @MultipleOf(2) int version) {
            return value;
        }
    }

    private final Shop shop = ValidatedCheckedMethodsTest_Shop.wrap(new Shop() {});

    static InvalidCallException refusal(org.assertj.core.api.ThrowableAssert.ThrowingCallable call) {
        Throwable thrown = org.assertj.core.api.Assertions.catchThrowable(call);
        assertThat(thrown).isInstanceOf(InvalidCallException.class);
        return (InvalidCallException) thrown;
    }

    static List<String> broken(org.assertj.core.api.ThrowableAssert.ThrowingCallable call) {
        return refusal(call).violations().stream()
                .map(found -> (found.row() == null ? "" : found.row() + " ") + found.column() + " " + found.rule())
                .toList();
    }

    @Test
    void oneExceptionHasTheViolationsOfAllArguments() {
        assertThat(shop.price("abc", 4, List.of(GOOD))).isEqualTo(4);
        assertThat(broken(() -> shop.price("a", -1, List.of(GOOD, BAD, GOOD))))
                .containsExactly("sku length", "amount non-negative", "2 items.count between", "3 items.id unique");
        assertThat(refusal(() -> shop.price("a", 1, List.of())))
                .hasMessageStartingWith("Shop.price: 1 violation in the arguments\n  sku: ")
                .returns("Shop.price", InvalidCallException::method)
                .returns(false, InvalidCallException::isOfResult);
    }

    @Test
    void aResultIsChecked() {
        assertThat(broken(() -> shop.price("abc", 0, List.of()))).containsExactly("result positive");
        assertThat(refusal(() -> shop.price("abc", 0, List.of())).isOfResult()).isTrue();
    }

    @Test
    void aConditionDecidesWhetherAConstraintApplies() {
        assertThat(broken(() -> shop.find(0, true))).containsExactly("limit positive");
        assertThat(broken(() -> shop.find(0, false))).containsExactly("2 result.count between");
    }

    @Test
    void anOverloadHasItsOwnRules() {
        assertThat(broken(() -> shop.price(1))).containsExactly("refund negative");
    }

    @Test
    @SuppressWarnings("NullAway")
    void anyTypeCanBeRequiredAndACheckedExceptionPassesThrough() {
        assertThat(broken(() -> shop.load(null, true))).containsExactly("file not-null");
        assertThatThrownBy(() -> shop.load(Path.of("x"), true))
                .isInstanceOf(IOException.class)
                .hasMessage("no x");
    }

    @Test
    void recordsAreFoundInOptionalsMapsArraysAndNestedCollections() {
        assertThat(broken(() -> shop.hold(
                        BAD, Optional.of(BAD), Map.of("k", BAD), List.of(Set.of(GOOD), Set.of(BAD)), GOOD, GOOD)))
                .containsExactly(
                        "one.count between",
                        "maybe.count between",
                        "1 byName.count between",
                        "1 groups[1].count between",
                        "2 rest.id unique");
    }

    @Test
    void elementsOfCollectionsAndVarargsHaveConstraintsAndReachACheckAsTheyAre() {
        shop.count(Set.of(1), Optional.empty(), 5);

        assertThat(broken(() -> shop.count(Set.of(0), Optional.of("x"), 1, -2, 3)))
                .containsExactlyInAnyOrder(
                        "some[0] positive", "some same-size", "mail email", "more size", "more[1] positive");
    }

    @Test
    void aCheckRelatesTheResultToTheArguments() {
        assertThat(shop.select("a")).containsOnlyKeys("a");
        assertThat(broken(() -> shop.select("a", "b"))).containsExactly("columns has-asked-columns");
    }

    @Test
    void sensitiveValuesStayOutOfTheException() {
        InvalidCallException thrown =
                refusal(() -> shop.signIn("4711", List.of(new Item(1, 31337)), new Login("secret")));

        assertThat(thrown.violations()).hasSize(4).allMatch(found -> found.value() == null);
        assertThat(thrown.getMessage()).doesNotContain("4711", "31337", "31,337", "secret");
    }

    @Test
    void inheritedRulesAddUpAndATypeArgumentBringsItsContract() {
        ItemStore store = ValidatedCheckedMethodsTest_ItemStore.wrap(new ItemStore() {});

        assertThat(store.save(GOOD, 2)).isSameAs(GOOD);
        assertThat(broken(() -> store.save(BAD, 101)))
                .containsExactlyInAnyOrder("version multiple-of", "version early", "value.count between");
        assertThat(broken(() -> store.save(GOOD, -2))).containsExactly("version positive");
        assertThat(broken(() -> store.tag(Arrays.asList(GOOD, null)))).contains("values[1] not-null");
    }

    @Validated
    interface Counter extends Function<Item, Integer> {}

    @Test
    void aComposedFunctionOfTheJdkStillPassesTheWrapper() {
        Function<Item, Integer> doubled =
                ValidatedCheckedMethodsTest_Counter.wrap(Item::count).andThen(n -> 2 * n);

        assertThat(doubled.apply(GOOD)).isEqualTo(2);
        assertThat(refusal(() -> assertThat(doubled.apply(BAD)).isEqualTo(20)))
                .hasMessageContaining(".count: 10 is not between 1 and 9");
    }

    @Validated
    interface Atlas {
        void visit(@InVocabulary("cities") String city);
    }

    @Test
    void aVocabularyComesFromTheWrappersOptionsAndIsNeverSkipped() {
        Atlas atlas = ValidatedCheckedMethodsTest_Atlas.wrap(
                city -> {}, CallOptions.defaults().withVocabulary("cities", Vocabulary.of("Rome")));

        atlas.visit("Rome");
        assertThat(broken(() -> atlas.visit("Oz"))).containsExactly("city in-vocabulary");
        assertThatThrownBy(
                        () -> ValidatedCheckedMethodsTest_Atlas.wrap(city -> {}).visit("Rome"))
                .hasMessageContaining("cities");
    }

    @Test
    void aGenericInterfaceHasAGenericWrapper() {
        Store<String> store = ValidatedCheckedMethodsTest_Store.wrap(new Store<String>() {});

        assertThat(broken(() -> store.save("a", 0))).containsExactly("version positive");
    }

    @Test
    void aLargeArgumentIsSharedOutWithTheSameViolations() {
        AtomicInteger tasks = new AtomicInteger();
        Executor executor = task -> {
            tasks.incrementAndGet();
            new Thread(task).start();
        };
        Shop parallel = ValidatedCheckedMethodsTest_Shop.wrap(
                new Shop() {}, CallOptions.defaults().withExecutor(executor, 2));
        List<Item> items = IntStream.rangeClosed(1, 20_000)
                .mapToObj(i -> new Item(i, i % 9_000 == 0 ? 0 : 1))
                .toList();

        assertThat(broken(() -> parallel.price("abc", 1, items)))
                .containsExactly("9000 items.count between", "18000 items.count between");
        assertThat(tasks).hasPositiveValue();
    }
}
