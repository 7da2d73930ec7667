package dev.rowpact.html.internal.site;

/** A chart of one figure over runs. The line, the dots, the ranges and the drifts are SVG paths in a square of 100. */
public record Trend(
        String title,
        String spoken,
        String last,
        String top,
        String bottom,
        String from,
        String to,
        String line,
        String dots,
        String ranges,
        String drifts) {}
