package dev.rowpact.catalog.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A column of the contract, or an extra one of the data.
 *
 * @param present whether the data is known to have it
 * @param values some of a categorical column's values, the commonest first
 * @param allValues whether the data is known to hold no other value here
 */
public record ColumnFindings(
        String name,
        boolean extra,
        boolean present,
        @Nullable Statistics statistics,
        List<String> values,
        boolean allValues) {

    public record Statistics(
            long values,
            long nulls,
            long unreadable,
            @Nullable String min,
            @Nullable String max,
            @Nullable Double mean,
            @Nullable Double stdDev,
            long distinct,
            boolean distinctEstimated) {

        public long cells() {
            return values + nulls + unreadable;
        }

        public @Nullable Double nullShare() {
            return cells() == 0 ? null : (double) nulls / cells();
        }
    }

    static ColumnFindings unknown(String name, boolean extra, boolean present) {
        return new ColumnFindings(name, extra, present, null, List.of(), false);
    }
}
