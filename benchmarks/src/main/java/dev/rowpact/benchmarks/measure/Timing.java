package dev.rowpact.benchmarks.measure;

import java.util.List;
import java.util.Locale;

/** A contender's median time, and the highest peak of its resident memory, or 0 if that was not measured. */
public record Timing(String name, double seconds, long peakBytes) {
    public Timing(String name, double seconds) {
        this(name, seconds, 0);
    }

    /** The time in three digits, and a unit that suits it. */
    public String text() {
        double value = seconds;
        for (String unit : List.of("s", "ms", "us")) {
            if (value >= 1) {
                return rounded(value) + " " + unit;
            }
            value *= 1000;
        }
        return rounded(value) + " ns";
    }

    private static String rounded(double value) {
        return String.format(Locale.ROOT, value >= 100 ? "%.0f" : value >= 10 ? "%.1f" : "%.2f", value);
    }
}
