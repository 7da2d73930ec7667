package dev.rowpact.documents.internal.gx.checks;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.DynamicVector;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.text.AsciiDates;
import dev.rowpact.internal.text.AsciiNumbers;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Each value must lie within bounds. */
public final class WithinBounds implements ValueTest {
    // Up to here every integer is a double.
    private static final double EXACT = 0x1p53;
    private static final double SECONDS_A_DAY = 86_400;
    private static final int ISO_DATE_LENGTH = 10;

    private final Bounds bounds;
    private final String complaint;
    // What lies within these is sure to pass: numbers, or the days of dates.
    private final double low;
    private final double high;

    public WithinBounds(Bounds bounds) {
        this.bounds = bounds;
        this.complaint = "is not " + bounds;
        this.low = inside(bounds.min, Double.POSITIVE_INFINITY);
        this.high = inside(bounds.max, Double.NEGATIVE_INFINITY);
    }

    @Override
    public @Nullable String complaint(Block block, int column, int row) {
        DynamicVector values = (DynamicVector) block.vector(column);
        Number number = bounds.isOfNumbers() ? Values.number(values, row) : null;
        Object value = number != null ? number : values.get(row);
        return bounds.holds(value) ? null : number != null ? complaint : bounds.complaint(value);
    }

    @Override
    public void scan(Block block, int column, Failures out) {
        if (bounds.isOfNumbers()) {
            scanNumbers(block, column, out);
        } else if (bounds.isOfTimes()) {
            scanDates(block, column, out);
        } else {
            ValueTest.super.scan(block, column, out);
        }
    }

    private void scanNumbers(Block block, int column, Failures out) {
        DynamicVector values = (DynamicVector) block.vector(column);
        long least = (long) Math.ceil(low);
        long most = (long) Math.floor(high);
        for (int row = 0, size = block.size(); row < size; row++) {
            boolean sure = values.isInteger(row)
                    ? values.integer(row) >= least && values.integer(row) <= most && low < 0x1p63 && high > -0x1p63
                    : values.kind(row) == DynamicVector.FLOAT
                            && values.floating(row) >= low
                            && values.floating(row) <= high;
            if (!sure && values.hasValue(row)) {
                judge(block, column, row, out);
            }
        }
    }

    private void scanDates(Block block, int column, Failures out) {
        DynamicVector values = (DynamicVector) block.vector(column);
        byte[] bytes = values.bytes();
        for (int row = 0, size = block.size(); row < size; row++) {
            if (values.hasValue(row)) {
                long day = values.isText(row) && values.end(row) - values.start(row) == ISO_DATE_LENGTH
                        ? AsciiDates.epochDay(bytes, values.start(row))
                        : AsciiNumbers.NONE;
                if (day == AsciiNumbers.NONE || (double) day < low || (double) day > high) {
                    judge(block, column, row, out);
                }
            }
        }
    }

    /** The end as a double, a step inwards if it is excluded or may have been rounded. */
    private static double inside(Bounds.@Nullable End end, double inwards) {
        if (end == null) {
            return -inwards;
        }
        Instant time = end.time();
        double value = time != null
                ? ((double) time.getEpochSecond() + (time.getNano() == 0 ? 0 : 0.5)) / SECONDS_A_DAY
                : end.literal() instanceof Number number ? number.doubleValue() : Double.NaN;
        if (end.strict() && value == inwards) {
            return Double.NaN;
        }
        return end.strict() || Math.abs(value) >= EXACT ? Math.nextAfter(value, inwards) : value;
    }
}
