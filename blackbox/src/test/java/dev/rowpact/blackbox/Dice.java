package dev.rowpact.blackbox;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The seeded choices behind one random table. Tables differ in length, and in how many nulls and oddities they have. */
final class Dice {
    private final Random random;
    private final double nulls;
    private final double oddities;

    Dice(long seed) {
        // Random's first draws from neighbouring seeds are nearly equal.
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        nulls = pick(0.0, 0.1, 0.1, 0.5);
        oddities = pick(0.0, 0.05, 0.3);
    }

    /** Mostly short tables, where ties and exact limits are common. */
    <T> List<T> table(BiFunction<Dice, List<T>, T> nextRow) {
        int length = between(0, pick(4, 6, 12, 12, 40, 40, 120));
        List<T> rows = new ArrayList<>();
        while (rows.size() < length) {
            rows.add(nextRow.apply(this, rows));
        }
        return rows;
    }

    int between(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    @SafeVarargs
    final <V> V pick(V... values) {
        return values[random.nextInt(values.length)];
    }

    <V> V orNull(V value) {
        return random.nextDouble() < nulls ? null : value;
    }

    @SafeVarargs
    final <V> V pickOrNull(V... values) {
        return orNull(values[random.nextInt(values.length)]);
    }

    @SafeVarargs
    final <V> V usually(V usual, V... odd) {
        return random.nextDouble() < oddities ? odd[random.nextInt(odd.length)] : usual;
    }

    /** A multiple of a quarter, which is the same number in binary and in decimal. */
    double quarters(int least, int most) {
        return between(least * 4, most * 4) / 4.0;
    }

    /** Some hundredths, at times with a trailing zero more. */
    BigDecimal cents(int least, int most) {
        return BigDecimal.valueOf(between(least, most), 2).setScale(between(2, 3));
    }

    <V> List<V> listOf(Supplier<V> element) {
        return Stream.generate(element).limit(between(0, 3)).toList();
    }

    <V> Map<String, V> mapOf(Supplier<V> value) {
        Map<String, V> map = new LinkedHashMap<>();
        listOf(() -> pick("a", "b", "cd", "long")).forEach(name -> map.put(name, value.get()));
        return map;
    }
}
