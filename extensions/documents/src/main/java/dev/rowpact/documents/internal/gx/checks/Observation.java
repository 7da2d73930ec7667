package dev.rowpact.documents.internal.gx.checks;

import dev.rowpact.internal.text.Words;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a measure came to.
 *
 * @param value the result's {@code observed_value}
 * @param complaint null if it passed
 * @param details the result's {@code details}
 * @param gap why the value is left out, if it is
 */
public record Observation(
        @Nullable Object value,
        @Nullable String complaint,
        Map<String, ?> details,
        @Nullable String gap) {
    /** The names of these parts among a rule's details in a report. */
    public static final String VALUE = "observedValue";

    public static final String DETAILS = "observedDetails";
    public static final String GAP = "observedGap";

    Observation(@Nullable Object value, @Nullable String complaint) {
        this(value, complaint, Map.of(), null);
    }

    /** A statistic that must lie within bounds. One that does not exist fails any. */
    static Observation within(Bounds bounds, String name, @Nullable Object value) {
        if (value == null || (value instanceof Double number && number.isNaN())) {
            return new Observation(null, bounds.isOpen() ? null : "there is no " + name + ", and it must be " + bounds);
        }
        return new Observation(
                value, bounds.holds(value) ? null : "the " + name + " is " + Values.show(value) + ", not " + bounds);
    }

    Observation with(Map<String, ?> more) {
        return new Observation(value, complaint, more, gap);
    }

    Observation tooLong(int most) {
        return new Observation(
                null,
                complaint,
                Map.of(),
                "observed_value is left out, since it has more than " + Words.count(most, "value"));
    }
}
