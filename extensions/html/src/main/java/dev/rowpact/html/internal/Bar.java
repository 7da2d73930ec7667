package dev.rowpact.html.internal;

import java.util.List;

/** One bar of a chart. */
public record Bar(String label, long count) {
    public static long tallest(List<Bar> bars) {
        return bars.stream().mapToLong(Bar::count).max().orElse(0);
    }
}
