package dev.rowpact.documents.internal.gx;

/** Great Expectations' result formats. Each has all that those before it have. */
public enum ResultLevel {
    BOOLEAN_ONLY,
    BASIC,
    SUMMARY,
    COMPLETE
}
