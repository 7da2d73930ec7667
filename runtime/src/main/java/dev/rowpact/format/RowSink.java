package dev.rowpact.format;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Takes the cells of one row, by their field's position from 0. A cell that is not given is null.
 *
 * <p>Only the runtime implements this, and it may gain methods.
 */
public interface RowSink {
    /** Sets the line, or sheet row, where this row stands, counted from 1. */
    void line(long line);

    /**
     * Gives a cell: a {@code CharSequence}, a {@code Number}, a {@code Boolean}, a {@code java.time} value, a
     * {@code byte[]} of UTF-8, a {@code List} or {@code Map} of these, or null. Anything else counts as its text.
     */
    void value(int field, @Nullable Object value);

    /** Gives a cell that is displayed in a way of its own. A text column gets what is shown, and any other the value. */
    void value(int field, Object value, Supplier<String> shown);

    /** Gives a cell that has no value of any type. The complaint follows the text in a sentence: "is an error cell". */
    void unreadable(int field, String written, String complaint);

    /** Gives an integer, without boxing. */
    default void integer(int field, long value) {
        value(field, value);
    }

    /** Gives a double, without boxing. */
    default void floating(int field, double value) {
        value(field, value);
    }

    /** Gives a date as its epoch day. */
    default void date(int field, int epochDay) {
        value(field, LocalDate.ofEpochDay(epochDay));
    }

    /** Gives text as UTF-8, which is copied and checked. */
    default void utf8(int field, byte[] bytes, int start, int end) {
        value(field, Arrays.copyOfRange(bytes, start, end));
    }
}
