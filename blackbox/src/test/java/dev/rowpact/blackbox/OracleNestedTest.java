package dev.rowpact.blackbox;

import static dev.rowpact.blackbox.Oracle.assertAgree;

import dev.rowpact.annotations.Between;
import dev.rowpact.annotations.Compare;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.GreaterThan;
import dev.rowpact.annotations.Length;
import dev.rowpact.annotations.NonNegative;
import dev.rowpact.annotations.NotNull;
import dev.rowpact.annotations.OneOf;
import dev.rowpact.annotations.Positive;
import dev.rowpact.annotations.Size;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class OracleNestedTest {
    @DataContract
    record Containers(
            @Size(min = 1, max = 2) List<@NotNull @OneOf({"x", "y"}) String> tags,
            @Size(max = 2) Set<@Positive Integer> codes,
            @Size(min = 1) Map<@Length(max = 2) String, @Between(min = 0, max = 3) Double> scores,
            List<@Size(max = 2) List<@NonNegative(mostly = 0.8) Integer>> grid) {}

    @Test
    void rulesOnTypeArgumentsReachEachElement() {
        PlainContract<Containers> plain = new PlainContract<>();
        plain.column("tags", Containers::tags)
                .cell("size", tags -> tags.size() == 1 || tags.size() == 2)
                .parts("not-null", OracleNestedTest::slots, Objects::nonNull)
                .parts("one-of", OracleNestedTest::elements, Set.of("x", "y")::contains);
        plain.column("codes", Containers::codes)
                .cell("size", codes -> codes.size() <= 2)
                .parts("positive", OracleNestedTest::elements, n -> n > 0);
        plain.column("scores", Containers::scores)
                .cell("size", scores -> !scores.isEmpty())
                .parts("length", scores -> entries(scores, (name, score) -> name), name -> name.length() <= 2)
                .parts("between", scores -> entries(scores, (name, score) -> score), x -> x >= 0 && x <= 3);
        plain.column("grid", Containers::grid)
                .parts("size", OracleNestedTest::elements, line -> line.size() <= 2)
                .parts("non-negative", grid -> inside(elements(grid), OracleNestedTest::elements), n -> n >= 0)
                .mostly(80);

        assertAgree(
                OracleNestedTest_ContainersContract.INSTANCE,
                plain,
                (dice, earlier) -> new Containers(
                        dice.orNull(dice.listOf(() -> dice.orNull(dice.usually("x", "y", "z", "\"")))),
                        dice.orNull(new LinkedHashSet<>(dice.listOf(() -> dice.between(0, 6)))),
                        dice.orNull(dice.mapOf(() -> dice.orNull(dice.quarters(0, 4)))),
                        dice.orNull(dice.listOf(
                                () -> dice.orNull(dice.listOf(() -> dice.orNull(dice.between(-1, 4))))))));
    }

    @DataContract
    @Compare("width >= height")
    record Image(@NotNull String path, @GreaterThan(0) int width, int height) {}

    @DataContract
    record Album(Map<String, Image> images) {}

    @Test
    void aRecordInsideAnotherKeepsItsRules() {
        PlainContract<Album> plain = new PlainContract<>();
        plain.column("images", Album::images)
                .parts("not-null", at(".path"), image -> image.path() != null)
                .parts("greater-than", at(".width"), image -> image.width() > 0)
                .parts("compare", at(".width"), image -> image.width() >= image.height());

        assertAgree(
                OracleNestedTest_AlbumContract.INSTANCE,
                plain,
                (dice, earlier) -> new Album(dice.orNull(dice.mapOf(
                        () -> dice.orNull(new Image(dice.orNull("a.jpg"), dice.between(0, 6), dice.between(0, 2)))))));
    }

    private static Function<Map<String, Image>, Map<String, Image>> at(String component) {
        return images -> inside(entries(images, (name, image) -> image), image -> Map.of(component, image));
    }

    /** The elements by their paths, nulls included. */
    private static <E> Map<String, E> slots(Iterable<E> elements) {
        Map<String, E> slots = new LinkedHashMap<>();
        elements.forEach(element -> slots.put("[" + slots.size() + "]", element));
        return slots;
    }

    private static <E> Map<String, E> elements(Iterable<E> elements) {
        Map<String, E> slots = slots(elements);
        slots.values().removeIf(Objects::isNull);
        return slots;
    }

    private static <V, P> Map<String, P> entries(Map<String, V> map, BiFunction<String, V, P> part) {
        Map<String, P> entries = new LinkedHashMap<>();
        map.forEach((name, value) -> entries.put("[" + name + "]", part.apply(name, value)));
        entries.values().removeIf(Objects::isNull);
        return entries;
    }

    private static <V, P> Map<String, P> inside(Map<String, V> outer, Function<V, Map<String, P>> parts) {
        Map<String, P> inner = new LinkedHashMap<>();
        outer.forEach((path, value) -> parts.apply(value).forEach((rest, part) -> inner.put(path + rest, part)));
        return inner;
    }
}
