package dev.rowpact;

/** How the names or values that were found must relate to those that a check lists. */
public enum Match {
    /** Each listed one is found. */
    ALL,
    /** At least one listed one is found. */
    ANY,
    /** Each listed one is found, and no other. */
    EXACTLY,
    /** No listed one is found. */
    NONE
}
