package dev.rowpact.internal.engine;

/** What a run says beyond its counts, and what it keeps to itself. */
public record Reporting(boolean hidesValues, boolean rethrows, int keepRows) {
    public static final Reporting USUAL = new Reporting(false, false, 0);
}
