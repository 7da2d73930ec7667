package dev.rowpact.internal.report;

/** What the text of a report shows beyond the usual. */
public record TextStyle(boolean color, boolean everyViolation, boolean everyRule) {
    public static final TextStyle USUAL = new TextStyle(false, false, false);
}
