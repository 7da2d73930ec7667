package dev.rowpact.blackbox;

import static dev.rowpact.blackbox.Oracle.assertAgree;
import static dev.rowpact.blackbox.PlainContract.decimal;
import static dev.rowpact.blackbox.PlainContract.key;

import dev.rowpact.annotations.AllOf;
import dev.rowpact.annotations.AlwaysNull;
import dev.rowpact.annotations.AnyOf;
import dev.rowpact.annotations.Between;
import dev.rowpact.annotations.Check;
import dev.rowpact.annotations.Compare;
import dev.rowpact.annotations.ConvertsTo;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.EachColumn;
import dev.rowpact.annotations.Length;
import dev.rowpact.annotations.LessThan;
import dev.rowpact.annotations.Matches;
import dev.rowpact.annotations.MultipleOf;
import dev.rowpact.annotations.NonNegative;
import dev.rowpact.annotations.Not;
import dev.rowpact.annotations.NotNull;
import dev.rowpact.annotations.OneOf;
import dev.rowpact.annotations.Positive;
import dev.rowpact.annotations.Severity;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Objects;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class OracleRowsTest {
    enum Status {
        NEW,
        SHIPPED,
        LOST
    }

    @DataContract
    @Compare("high >= close > low")
    @Compare("low != 0")
    @Compare("-1 <= count < 2.5")
    @Compare("count == money")
    @Compare("status != 'LOST'")
    @Compare("name < 'b'")
    @Compare("date >= '2024-02-29'")
    record Compared(
            Double high,
            Double close,
            Double low,
            Long count,
            BigDecimal money,
            Status status,
            String name,
            LocalDate date) {
        @Check
        static boolean shippedHasDate(Status status, LocalDate date) {
            return status != Status.SHIPPED || date != null;
        }
    }

    @Test
    void comparisonsTakeColumnsAndLiteralsAndSkipLinksWithANull() {
        LocalDate leapDay = LocalDate.of(2024, 2, 29);
        PlainContract<Compared> plain = new PlainContract<>();
        plain.rowsAt("high")
                .cell(
                        "compare",
                        r -> (key(r.high(), r.close()) == null || r.high() >= r.close())
                                && (key(r.close(), r.low()) == null || r.close() > r.low()));
        plain.column("low", Compared::low).cell("compare", x -> x < 0 || x > 0);
        plain.column("count", Compared::count).cell("compare", n -> n >= -1 && n <= 2);
        plain.rowsAt("count")
                .cell(
                        "compare",
                        r -> key(r.count(), r.money()) == null
                                || decimal(r.count()).compareTo(r.money()) == 0);
        plain.column("status", Compared::status).cell("compare", status -> status != Status.LOST);
        plain.rowsAt("status").cell("shipped-has-date", r -> r.status() != Status.SHIPPED || r.date() != null);
        plain.column("name", Compared::name).cell("compare", s -> s.compareTo("b") < 0);
        plain.column("date", Compared::date).cell("compare", date -> !date.isBefore(leapDay));

        assertAgree(
                OracleRowsTest_ComparedContract.INSTANCE,
                plain,
                (dice, earlier) -> new Compared(
                        dice.orNull(dice.usually(dice.quarters(1, 3), Double.NaN, Double.POSITIVE_INFINITY)),
                        dice.orNull(dice.usually(dice.quarters(0, 2), Double.NaN, -0.0)),
                        dice.orNull(dice.usually(dice.quarters(-1, 1), Double.NaN, -0.0)),
                        dice.orNull(dice.usually(2L, -2L, -1L, 3L, (1L << 53) + 1)),
                        dice.orNull(decimal(dice.usually("2.00", "2.01", "3", "9007199254740992", "9007199254740993"))),
                        dice.pickOrNull(Status.values()),
                        dice.pickOrNull("a", "az", "B", "b", "é"),
                        dice.orNull(leapDay.plusDays(dice.between(-1, 3)))));
    }

    @DataContract
    @Compare(value = "count <= limit", when = "isShipped", mostly = 0.7)
    record Optioned(
            Status status,

            @NotNull(when = "isShipped") @AlwaysNull(when = "isNew")
            Integer parcel,

            @NotNull(mostly = 0.7) @Between(min = 1, mostly = 0.7)
            Integer count,

            @Positive(severity = Severity.WARNING)
            @OneOf(
                    numbers = {1, 2, 3},
                    when = "isLarge",
                    mostly = 0.5)
            Integer limit) {
        static boolean isShipped(Status status) {
            return status == Status.SHIPPED;
        }

        /** It is not asked about a null, since its parameter is a primitive. */
        static boolean isLarge(int count) {
            return count > 1;
        }

        boolean isNew() {
            return status == Status.NEW;
        }
    }

    @Test
    void whenMostlyAndSeverityDecideWhatIsCheckedAndTheVerdict() {
        Predicate<Optioned> shipped = r -> r.status() == Status.SHIPPED;
        PlainContract<Optioned> plain = new PlainContract<>();
        plain.column("parcel", Optioned::parcel)
                .cellOrNull("not-null", Objects::nonNull)
                .when(shipped)
                .cellOrNull("always-null", Objects::isNull)
                .when(r -> r.status() == Status.NEW);
        plain.column("count", Optioned::count)
                .cellOrNull("not-null", Objects::nonNull)
                .mostly(70)
                .cell("between", n -> n >= 1)
                .mostly(70);
        plain.column("count", r -> key(r.count(), r.limit()) == null ? null : r)
                .cell("compare", r -> r.count() <= r.limit())
                .when(shipped)
                .mostly(70);
        plain.column("limit", Optioned::limit)
                .cell("positive", n -> n > 0)
                .warning()
                .cell("one-of", n -> n >= 1 && n <= 3)
                .when(r -> r.count() != null && r.count() > 1)
                .mostly(50);

        assertAgree(OracleRowsTest_OptionedContract.INSTANCE, plain, (dice, earlier) -> {
            Status status = dice.pickOrNull(Status.values());
            return new Optioned(
                    status,
                    dice.usually(status == Status.NEW ? null : 1, null, 2),
                    dice.orNull(dice.between(0, 3)),
                    dice.orNull(dice.usually(dice.between(2, 4), 0)));
        });
    }

    @AllOf
    @Length(min = 2)
    @Matches(value = "a", partial = true)
    @interface WordWithA {}

    @AnyOf
    @ConvertsTo(int.class)
    @WordWithA
    @interface NumberOrWord {}

    @Not
    @Between(min = 2, max = 6)
    @MultipleOf(2)
    @interface NotSmallEven {}

    @AllOf
    @NotNull
    @NotSmallEven
    @Positive
    @interface Lucky {}

    @AllOf(mostly = 0.5)
    @Positive
    @LessThan(7)
    @interface Die {
        double mostly() default 0.5;

        String when() default "";
    }

    @DataContract
    record Composed(
            @WordWithA String word,
            @NumberOrWord String either,
            @NotSmallEven Integer odd,
            @Lucky Integer lucky,
            @Die Integer first,
            @Die(mostly = 0.8, when = "throwsAgain") Integer second) {
        static boolean throwsAgain(Integer first) {
            return first == null || first > 3;
        }
    }

    @Test
    void aComposedAnnotationIsOneRuleWithItsOwnName() {
        Predicate<String> word = s -> s.length() >= 2 && s.contains("a");
        Predicate<Integer> notSmallEven = n -> n != 2 && n != 4 && n != 6;
        Predicate<Integer> die = n -> n >= 1 && n <= 6;
        PlainContract<Composed> plain = new PlainContract<>();
        plain.column("word", Composed::word).cell("word-with-a", word);
        plain.column("either", Composed::either).cell("number-or-word", word.or(s -> s.matches("\\d+")));
        plain.column("odd", Composed::odd).cell("not-small-even", notSmallEven);
        // Null passes every rule but @NotNull, which therefore stays a rule of its own.
        plain.column("lucky", Composed::lucky)
                .cellOrNull("not-null", Objects::nonNull)
                .cell("lucky", notSmallEven.and(n -> n > 0));
        plain.column("first", Composed::first).cell("die", die).mostly(50);
        plain.column("second", Composed::second)
                .cell("die", die)
                .mostly(80)
                .when(r -> r.first() == null || r.first() > 3);

        String[] words = {"a", "an", "bar", "the", "8", "13"};
        assertAgree(
                OracleRowsTest_ComposedContract.INSTANCE,
                plain,
                (dice, earlier) -> new Composed(
                        dice.pickOrNull(words),
                        dice.pickOrNull(words),
                        dice.orNull(dice.between(0, 9)),
                        dice.orNull(dice.between(0, 9)),
                        dice.orNull(dice.between(0, 9)),
                        dice.orNull(dice.between(0, 7))));
    }

    @DataContract
    @EachColumn(
            value = NotNull.class,
            except = {"note", "count"})
    @EachColumn(value = NonNegative.class, types = Number.class, except = "change")
    @EachColumn(value = NotSmallEven.class, types = int.class)
    @EachColumn(value = WordWithA.class, types = String.class)
    record Blanket(String name, String note, int count, Integer change, Double weight) {}

    @Test
    void eachColumnReachesTheColumnsOfItsTypesButNotItsExceptions() {
        Predicate<String> word = s -> s.length() >= 2 && s.contains("a");
        Predicate<Integer> notSmallEven = n -> n != 2 && n != 4 && n != 6;
        PlainContract<Blanket> plain = new PlainContract<>();
        plain.column("name", Blanket::name)
                .cellOrNull("not-null", Objects::nonNull)
                .cell("word-with-a", word);
        plain.column("note", Blanket::note).cell("word-with-a", word);
        plain.column("count", Blanket::count).cell("non-negative", n -> n >= 0).cell("not-small-even", notSmallEven);
        plain.column("change", Blanket::change)
                .cellOrNull("not-null", Objects::nonNull)
                .cell("not-small-even", notSmallEven);
        plain.column("weight", Blanket::weight)
                .cellOrNull("not-null", Objects::nonNull)
                .cell("non-negative", x -> x >= 0);

        assertAgree(
                OracleRowsTest_BlanketContract.INSTANCE,
                plain,
                (dice, earlier) -> new Blanket(
                        dice.pickOrNull("an", "bar", "the"),
                        dice.pickOrNull("an", "bar", "a"),
                        dice.between(-1, 3),
                        dice.orNull(dice.between(-1, 3)),
                        dice.orNull(dice.quarters(-1, 4))));
    }
}
