package dev.rowpact.internal.report;

import java.io.Serializable;

/** A value and how often it occurred. */
public record Counted(String value, long count) implements Serializable {
    /** The commonest first, and ties by their text. */
    public static int byRank(Counted one, Counted other) {
        return one.count != other.count ? Long.compare(other.count, one.count) : one.value.compareTo(other.value);
    }
}
