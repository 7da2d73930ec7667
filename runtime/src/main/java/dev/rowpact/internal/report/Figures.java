package dev.rowpact.internal.report;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A column's statistics. The mean and the deviation are finite. */
public record Figures(
        long values,
        long nulls,
        long unreadable,
        @Nullable String min,
        @Nullable String max,
        @Nullable Double mean,
        @Nullable Double stdDev,
        long distinct,
        boolean distinctEstimated,
        List<Counted> commonest,
        boolean commonestEstimated,
        List<Bin> histogram,
        Map<String, String> custom) {
    public record Bin(String from, String to, long count) {}
}
