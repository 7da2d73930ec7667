package dev.rowpact.catalog.internal.model;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.jspecify.annotations.Nullable;

/** A figure that departs from those of the dataset's earlier runs. The row count has no column. */
public record Drift(Measure measure, @Nullable String column, double value, double usual, String message) {
    public enum Measure {
        @JsonProperty("rows")
        ROWS,
        @JsonProperty("null-share")
        NULL_SHARE,
        @JsonProperty("mean")
        MEAN
    }
}
