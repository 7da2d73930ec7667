package dev.rowpact.annotations;

/** What a violation of a rule means for the data. */
public enum Severity {
    /** The row is rejected and the data is invalid. */
    ERROR,
    /** The violation is listed, and nothing is rejected. */
    WARNING
}
