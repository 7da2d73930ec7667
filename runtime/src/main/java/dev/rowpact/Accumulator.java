package dev.rowpact;

/**
 * Your own rule over a whole column or table, for an annotation with {@code @CheckedBy}. Each block of rows gets an
 * accumulator of its own, and they are merged in row order. The result must not depend on where blocks end. What a
 * method throws becomes a violation.
 *
 * @param <V> the column's type, or the record for an annotation on a record
 * @param <A> the implementing class
 */
public interface Accumulator<V, A extends Accumulator<V, A>> {
    /** Takes the violations. Only the runtime implements this, and it may gain methods. */
    interface Findings {
        /** A violation of the whole table. */
        void fail(String message);

        /** A violation of one row, which is then rejected. */
        void fail(long row, String message);
    }

    /** Takes a value, which is never null, and its row, counted from 1. */
    void add(long row, V value);

    /** Takes in the accumulator of the rows that follow. */
    void merge(A later);

    /** Judges the whole table. */
    void finish(Findings findings);
}
