package dev.rowpact.internal.types;

/** A type whose values map one to one, and in order, to a range of longs. */
public abstract class LongBacked extends ValueType {
    private final long min;
    private final long max;

    LongBacked(String name, long min, long max) {
        super(name, Storage.LONG);
        this.min = min;
        this.max = max;
    }

    public abstract long toLong(Object value);

    public abstract Object fromLong(long value);

    public final long min() {
        return min;
    }

    public final long max() {
        return max;
    }

    @Override
    public final int compare(Object a, Object b) {
        return Long.compare(toLong(a), toLong(b));
    }
}
