package dev.rowpact.table;

import dev.rowpact.internal.types.FloatingType;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Finds the values of one store in another of the same type. */
final class KeyLookup {
    static final int NONE = -1;

    private KeyLookup() {}

    /** For each key on the left, the number of the equal key on the right, or {@link #NONE}. Null equals nothing. */
    static int[] translate(Store left, KeyNumbers leftKeys, Store right, KeyNumbers rightKeys) {
        IntUnaryOperator lookup = lookup(left, right, rightKeys.firstRows());
        int[] keys = leftKeys.firstRows();
        Arrays.setAll(keys, key -> left.isNull(keys[key]) ? NONE : lookup.applyAsInt(keys[key]));
        return keys;
    }

    /** From a left row that has a value to a right key. {@code rows} has a right row for each key. */
    private static IntUnaryOperator lookup(Store left, Store right, int[] rows) {
        if (left instanceof TextStore leftTexts && right instanceof TextStore rightTexts) {
            return ofTexts(leftTexts, rightTexts, rows);
        }
        IntToLongFunction leftWords = words(left);
        IntToLongFunction rightWords = words(right);
        if (leftWords != null && rightWords != null) {
            return ofWords(leftWords, rightWords, right, rows);
        }
        Map<Object, Integer> keys = new HashMap<>();
        for (int key = 0; key < rows.length; key++) {
            if (!right.isNull(rows[key])) {
                keys.put(right.type.canonical(right.value(rows[key])), key);
            }
        }
        return row -> keys.getOrDefault(left.type.canonical(left.value(row)), NONE);
    }

    private static IntUnaryOperator ofTexts(TextStore left, TextStore right, int[] rows) {
        int[] keyOfCode = new int[right.pool.size()];
        Arrays.fill(keyOfCode, NONE);
        for (int key = 0; key < rows.length; key++) {
            if (!right.isNull(rows[key])) {
                keyOfCode[right.codes[rows[key]]] = key;
            }
        }
        return row -> {
            int code = right.pool.find(left.pool, left.codes[row]);
            return code < 0 ? NONE : keyOfCode[code];
        };
    }

    private static IntUnaryOperator ofWords(
            IntToLongFunction leftWords, IntToLongFunction rightWords, Store right, int[] rows) {
        LongIndex index = new LongIndex();
        int[] keys = new int[rows.length];
        for (int key = 0; key < rows.length; key++) {
            if (!right.isNull(rows[key])) {
                keys[index.add(rightWords.applyAsLong(rows[key]))] = key;
            }
        }
        return row -> {
            int found = index.find(leftWords.applyAsLong(row));
            return found < 0 ? NONE : keys[found];
        };
    }

    /** For each row, a long that is equal exactly for equal values of the type, if the store has such. */
    static @Nullable IntToLongFunction words(Store store) {
        if (store instanceof LongStore longs) {
            return row -> longs.values[row];
        }
        if (store instanceof DoubleStore doubles) {
            return row -> FloatingType.key(doubles.values[row]);
        }
        return store instanceof PackedStore packed ? row -> packed.packing.order(packed.packed[row]) : null;
    }
}
