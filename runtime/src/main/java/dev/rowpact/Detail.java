package dev.rowpact;

/** How much a report holds. Each level has all that the ones before it have. */
public enum Detail {
    /** The verdict, the totals and the notes. */
    VERDICT,
    /** Also each rule's counts and first bad values, the columns, and their statistics. */
    COUNTS,
    /** Also each rule's commonest bad values. */
    SUMMARY,
    /** Also the violations, rejected rows and corrections that were kept. */
    FULL
}
