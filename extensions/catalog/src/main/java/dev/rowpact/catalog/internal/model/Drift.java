package dev.rowpact.catalog.internal.model;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.rowpact.internal.text.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** A figure that departs from those of the dataset's earlier runs. The row count has no column. */
public record Drift(Measure measure, @Nullable String column, double value, double usual, String message) {
    public enum Measure {
        @JsonProperty("rows")
        ROWS,
        @JsonProperty("null-share")
        NULL_SHARE,
        @JsonProperty("mean")
        MEAN;

        public String worded(double value) {
            return switch (this) {
                case ROWS -> Words.number(Math.round(value));
                case NULL_SHARE -> rounded(value * 100, 3) + "%";
                case MEAN -> rounded(value, 6);
            };
        }

        private static String rounded(double value, int digits) {
            BigDecimal number =
                    BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
            return Math.abs(number.scale()) > 15 ? number.toString() : number.toPlainString();
        }
    }
}
