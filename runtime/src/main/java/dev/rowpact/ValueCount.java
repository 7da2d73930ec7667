package dev.rowpact;

import dev.rowpact.internal.report.Counted;

/** A value, as text, and how often it occurred. */
public final class ValueCount {
    private final Counted counted;

    ValueCount(Counted counted) {
        this.counted = counted;
    }

    /** The value. */
    public String value() {
        return counted.value();
    }

    /** How often it occurred. */
    public long count() {
        return counted.count();
    }

    @Override
    public String toString() {
        return value() + " (" + count() + ")";
    }
}
