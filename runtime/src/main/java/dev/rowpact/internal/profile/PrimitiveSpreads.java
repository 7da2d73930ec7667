package dev.rowpact.internal.profile;

import dev.rowpact.internal.block.TextVector;
import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.types.FloatingType;
import dev.rowpact.internal.types.IntegerType;
import dev.rowpact.internal.types.TimeKind;
import dev.rowpact.internal.types.ValueType;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.LongUnaryOperator;

/** Finds the spread of at least one value, without an object for each. The values are the first so many keys. */
final class PrimitiveSpreads {
    private static final int MILLIONTHS = -6;
    private static final long NANOS_A_SECOND = 1_000_000_000L;

    private PrimitiveSpreads() {}

    /** For a vector of longs, or of packed values. The rows are where the keys came from. */
    static Spread ofLongs(ValueType type, Vector vector, long[] keys, int[] rows, int size) {
        int least = 0;
        int greatest = 0;
        long low = keys[0];
        long high = low;
        for (int i = 1; i < size; i++) {
            if (keys[i] < low) {
                low = keys[i];
                least = i;
            } else if (keys[i] > high) {
                high = keys[i];
                greatest = i;
            }
        }
        Object min = vector.get(rows[least]);
        Object max = vector.get(rows[greatest]);
        if (type instanceof IntegerType) {
            return ofNumbers(min, max, new Histogram(DecimalScale.INSTANCE, 0, low, high), keys, size, 0);
        }
        if (min instanceof BigDecimal from && max instanceof BigDecimal to) {
            return ofNumbers(min, max, ObjectSpreads.histogramFor(type, from, to), keys, size, MILLIONTHS);
        }
        TimeScale scale = TimeScale.of(type);
        return new Spread(min, max, null, scale == null ? null : ofTimes(scale, low, high, keys, size));
    }

    /** NaN is left out of everything, and an infinity can only be an extreme. */
    static Spread ofDoubles(FloatingType type, long[] keys, int size) {
        BinarySums sums = BinarySums.forDoubles();
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        Spread infinities = Spread.NONE;
        for (int i = 0; i < size; i++) {
            double value = Double.longBitsToDouble(keys[i]);
            if (Double.isFinite(value)) {
                low = value < low ? value : low;
                high = value > high ? value : high;
                sums.addDouble(value);
            } else if (!Double.isNaN(value)) {
                infinities =
                        infinities.plus(new Spread(type.fromDouble(value), type.fromDouble(value), null, null), type);
            }
        }
        return low > high
                ? infinities
                : new Spread(
                                type.fromDouble(low),
                                type.fromDouble(high),
                                sums.toMoments(0),
                                ofFinite(type, low, high, keys, size))
                        .plus(infinities, type);
    }

    /** UTF-8 sorts as its code points do. */
    static Spread ofText(TextVector text, int[] rows, int size) {
        int least = rows[0];
        int greatest = least;
        for (int i = 1; i < size; i++) {
            if (compare(text, rows[i], least) < 0) {
                least = rows[i];
            } else if (compare(text, rows[i], greatest) > 0) {
                greatest = rows[i];
            }
        }
        return new Spread(text.get(least), text.get(greatest), null, null);
    }

    private static int compare(TextVector text, int one, int other) {
        return Arrays.compareUnsigned(
                text.bytes(), text.start(one), text.end(one), text.bytes(), text.start(other), text.end(other));
    }

    private static Spread ofNumbers(Object min, Object max, Histogram histogram, long[] unscaled, int size, int power) {
        BinarySums sums = BinarySums.forLongs();
        for (int i = 0; i < size; i++) {
            sums.addLong(unscaled[i]);
            histogram.count(DecimalScale.cellOf(unscaled[i], power, histogram.level()));
        }
        return new Spread(min, max, sums.toMoments(power), histogram);
    }

    private static Histogram ofTimes(TimeScale scale, long low, long high, long[] keys, int size) {
        boolean days = scale.kind() == TimeKind.DATE;
        int finest = days ? TimeScale.DAYS : TimeScale.SECONDS;
        LongUnaryOperator cell = key -> days ? key : Math.floorDiv(key, NANOS_A_SECOND);
        Histogram histogram = new Histogram(scale, finest, cell.applyAsLong(low), cell.applyAsLong(high));
        for (int i = 0; i < size; i++) {
            histogram.count(scale.coarsen(cell.applyAsLong(keys[i]), finest, histogram.level()));
        }
        return histogram;
    }

    private static Histogram ofFinite(FloatingType type, double low, double high, long[] keys, int size) {
        int finest = FloatingCells.finestLevel(type, low, high);
        FloatingCells fine = new FloatingCells(type, finest);
        Histogram histogram = new Histogram(DecimalScale.INSTANCE, finest, fine.cellOf(low), fine.cellOf(high));
        FloatingCells cells = new FloatingCells(type, histogram.level());
        for (int i = 0; i < size; i++) {
            double value = Double.longBitsToDouble(keys[i]);
            if (Double.isFinite(value)) {
                histogram.count(value == 0 ? 0 : cells.cellOf(value));
            }
        }
        return histogram;
    }
}
