package dev.rowpact.internal.stats;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.DoubleVector;
import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.internal.types.FloatingType;
import dev.rowpact.internal.types.LongBacked;
import dev.rowpact.internal.types.ValueType;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** A column's finite values, for its quantiles. Primitives are held as longs that sort as the values do. */
final class SortedNumbers {
    private final ValueType type;
    private final List<BigDecimal> decimals = new ArrayList<>();
    private long[] longs = new long[0];
    private int size;

    SortedNumbers(ValueType type) {
        this.type = type;
    }

    void addAll(Block block, int column) {
        Vector values = block.vector(column);
        if (type.storage() != ValueType.Storage.OBJECT && size + block.size() > longs.length) {
            longs = Arrays.copyOf(longs, Math.addExact(size + size / 2, block.size()));
        }
        for (int row = 0; row < block.size(); row++) {
            if (values.hasValue(row) && type.storage() == ValueType.Storage.OBJECT) {
                decimals.add(Decimals.of((Number) values.get(row)));
                size++;
            } else if (values.hasValue(row)
                    && (!(values instanceof DoubleVector doubles) || Double.isFinite(doubles.values()[row]))) {
                longs[size++] = sortable(values.longKey(row));
            }
        }
    }

    void sort() {
        Collections.sort(decimals);
        Arrays.sort(longs, 0, Math.min(size, longs.length));
    }

    int size() {
        return size;
    }

    BigDecimal get(int index) {
        if (type instanceof FloatingType floating) {
            return Decimals.of((Number) floating.fromDouble(Double.longBitsToDouble(sortable(longs[index]))));
        }
        return type instanceof LongBacked ? BigDecimal.valueOf(longs[index]) : decimals.get(index);
    }

    /** The value at a position that may lie between two, interpolated linearly. */
    BigDecimal at(BigDecimal position) {
        int below = position.intValue();
        BigDecimal fraction = position.subtract(BigDecimal.valueOf(below));
        return fraction.signum() == 0
                ? get(below)
                : get(below).add(get(below + 1).subtract(get(below)).multiply(fraction));
    }

    BigDecimal median() {
        return at(BigDecimal.valueOf((size - 1) * 5L, 1));
    }

    /** Walks outwards from the median, which meets the deviations in ascending order. */
    BigDecimal medianAbsoluteDeviation() {
        BigDecimal median = median();
        int left = (size - 1) / 2;
        int right = left + 1;
        BigDecimal previous = BigDecimal.ZERO;
        BigDecimal current = BigDecimal.ZERO;
        for (int taken = 0; taken <= size / 2; taken++) {
            previous = current;
            boolean goLeft = right == size
                    || (left >= 0
                            && median.subtract(get(left)).compareTo(get(right).subtract(median)) <= 0);
            current = get(goLeft ? left-- : right++).subtract(median).abs();
        }
        return size % 2 == 1 ? current : previous.add(current).multiply(BigDecimal.valueOf(5, 1));
    }

    /** Turns a double's bits into a long of the same order, and back. */
    private long sortable(long bits) {
        return type instanceof FloatingType ? bits ^ ((bits >> 63) & Long.MAX_VALUE) : bits;
    }
}
