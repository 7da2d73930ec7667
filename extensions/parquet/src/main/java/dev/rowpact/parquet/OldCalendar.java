package dev.rowpact.parquet;

import java.time.Instant;
import java.time.LocalDate;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;
import org.jspecify.annotations.Nullable;

/**
 * Spark 2, and later ones in legacy mode, count early days in the Julian calendar and with other zone offsets. Read as
 * the format defines them, 0001-01-01 would be 0000-12-30.
 */
record OldCalendar(boolean dates, boolean int96) {
    static final OldCalendar UNUSED = new OldCalendar(false, false);

    // Spark's own bounds for values that are the same in both calendars.
    private static final LocalDate FIRST_DATE = LocalDate.of(1582, 10, 15);
    private static final Instant FIRST_INSTANT = Instant.parse("1900-01-01T00:00:00Z");

    /** Takes account of one entry of the footer's metadata. */
    OldCalendar with(String key, @Nullable String value) {
        return switch (key) {
            case "org.apache.spark.legacyDateTime" -> new OldCalendar(true, int96);
            case "org.apache.spark.legacyINT96" -> new OldCalendar(dates, true);
            case "org.apache.spark.version" ->
                value == null
                        ? this
                        : new OldCalendar(
                                dates || value.startsWith("2."),
                                int96 || value.startsWith("2.") || value.startsWith("3.0."));
            default -> this;
        };
    }

    Meaning guard(Node leaf, Meaning meaning) {
        SchemaElement element = leaf.element();
        boolean affected = element.type == Type.INT96 ? int96 : dates && isDateOrInstant(element.converted_type);
        if (!affected) {
            return meaning;
        }
        return value -> {
            Object boxed = meaning.box(value);
            boolean early = (boxed instanceof LocalDate date && date.isBefore(FIRST_DATE))
                    || (boxed instanceof Instant instant && instant.isBefore(FIRST_INSTANT));
            return early
                    ? new Unreadable(boxed.toString(), "is ambiguous, as Spark wrote it in its legacy calendar")
                    : boxed;
        };
    }

    private static boolean isDateOrInstant(@Nullable ConvertedType type) {
        return type == ConvertedType.DATE
                || type == ConvertedType.TIMESTAMP_MILLIS
                || type == ConvertedType.TIMESTAMP_MICROS;
    }
}
