package dev.rowpact.documents.internal.gx;

/** Which fields an expectation's result has. */
public enum ResultShape {
    /** Unexpected values, among those that are not null. */
    VALUES,
    /** Unexpected values, among all rows. */
    NULLS,
    /** Unexpected pairs, as lists. */
    PAIRS,
    /** Unexpected rows, as objects. */
    ROWS,
    /** An observed value of a column. */
    COLUMN,
    /** An observed value alone. */
    TABLE,
    /** None. */
    EXISTENCE;

    /** Whether single rows fail, and so {@code mostly} applies. */
    public boolean isOfRows() {
        return compareTo(ROWS) <= 0;
    }
}
