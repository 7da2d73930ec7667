package dev.rowpact.documents.internal.gx;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The expectations that bound one statistic. */
public final class StatisticTypes {
    private static final Map<String, String> WORDS = Map.of(
            "MIN",
            "min",
            "MAX",
            "max",
            "SUM",
            "sum",
            "MEAN",
            "mean",
            "MEDIAN",
            "median",
            "STD_DEV",
            "stdev",
            "DISTINCT_COUNT",
            "unique_value_count",
            "DISTINCT_SHARE",
            "proportion_of_unique_values");

    private StatisticTypes() {}

    /** The type for the name of a {@code Stat}, or null for a quantile, whose expectation has other arguments. */
    public static @Nullable String named(String stat) {
        return WORDS.containsKey(stat) ? "expect_column_" + WORDS.get(stat) + "_to_be_between" : null;
    }
}
