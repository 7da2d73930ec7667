package dev.rowpact;

/** How far a run checked one of the contract's columns. */
public enum Coverage {
    /** At least one declared rule ran on it. */
    RULES,
    /** Its cells had only to be readable as its type. */
    TYPE_ONLY,
    /** It is in the data, and any cell would have passed. */
    NONE,
    /** It is not in the data. */
    ABSENT
}
