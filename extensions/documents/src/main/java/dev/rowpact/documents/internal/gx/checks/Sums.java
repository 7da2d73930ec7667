package dev.rowpact.documents.internal.gx.checks;

import dev.rowpact.annotations.Stat;
import dev.rowpact.internal.model.BoundColumn;
import java.math.BigInteger;

/** A column's sum, mean or standard deviation. */
public final class Sums extends NumberMeasure {
    private final Stat stat;
    private final String name;
    private final Bounds bounds;
    private final Dispersion spread = new Dispersion();
    // The exact sum of the integers is these two together.
    private BigInteger carried = BigInteger.ZERO;
    private long sum;
    private boolean whole = true;

    public Sums(BoundColumn column, Stat stat, String name, Bounds bounds) {
        super(column);
        this.stat = stat;
        this.name = name;
        this.bounds = bounds;
    }

    @Override
    void add(double number) {
        whole = false;
        spread.add(number);
    }

    @Override
    void add(long integer) {
        long next = sum + integer;
        if (((sum ^ next) & (integer ^ next)) < 0) {
            carried = carried.add(BigInteger.valueOf(sum));
            next = integer;
        }
        sum = next;
        spread.add((double) integer);
    }

    @Override
    Observation judgeNumbers() {
        Object value = switch (stat) {
            case SUM -> whole ? (Object) carried.add(BigInteger.valueOf(sum)) : (Object) spread.sum();
            case MEAN -> spread.mean();
            default -> spread.standardDeviation();
        };
        return Observation.within(bounds, name, spread.count() == 0 ? null : value);
    }
}
