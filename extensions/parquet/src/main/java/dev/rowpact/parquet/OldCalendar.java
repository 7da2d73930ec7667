package dev.rowpact.parquet;

import java.time.Instant;
import java.time.LocalDate;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;
import org.jspecify.annotations.Nullable;

/**
 * Spark 2, later ones in legacy mode, and Hive count early days in the Julian calendar, and Spark with other zone
 * offsets too. Read as the format defines them, 0001-01-01 would be 0000-12-30.
 */
final class OldCalendar {
    // Spark's own bounds for values that are the same in both calendars.
    private static final LocalDate FIRST_DATE = LocalDate.of(1582, 10, 15);
    private static final Instant FIRST_INSTANT = Instant.parse("1900-01-01T00:00:00Z");

    private boolean sparkSchema;
    private @Nullable String sparkVersion;
    private boolean legacyDates;
    private boolean legacyInt96;
    private boolean hiveDates;

    /** Takes account of one entry of the footer's metadata. */
    void see(String key, @Nullable String value) {
        switch (key) {
            case "org.apache.spark.sql.parquet.row.metadata" -> sparkSchema = true;
            case "org.apache.spark.version" -> sparkVersion = value;
            case "org.apache.spark.legacyDateTime" -> legacyDates = true;
            case "org.apache.spark.legacyINT96" -> legacyInt96 = true;
            case "writer.date.proleptic" -> hiveDates = !Boolean.parseBoolean(value);
            default -> {}
        }
    }

    Meaning guard(Node leaf, Meaning meaning) {
        SchemaElement element = leaf.element();
        boolean byHive = hiveDates && element.converted_type == ConvertedType.DATE;
        if (!byHive && !isSparksLegacy(element)) {
            return meaning;
        }
        String complaint = "is ambiguous, as " + (byHive ? "Hive" : "Spark") + " wrote it in its legacy calendar";
        return value -> {
            Object boxed = meaning.box(value);
            boolean early = (boxed instanceof LocalDate date && date.isBefore(FIRST_DATE))
                    || (boxed instanceof Instant instant && instant.isBefore(FIRST_INSTANT));
            return early ? new Unreadable(boxed.toString(), complaint) : boxed;
        };
    }

    private boolean isSparksLegacy(SchemaElement element) {
        // The early releases left their schema in the footer, but not their version.
        boolean beforeSpark3 = sparkVersion == null ? sparkSchema : sparkVersion.startsWith("2.");
        if (element.type == Type.INT96) {
            return beforeSpark3 || legacyInt96 || (sparkVersion != null && sparkVersion.startsWith("3.0."));
        }
        return (beforeSpark3 || legacyDates) && isDateOrInstant(element.converted_type);
    }

    private static boolean isDateOrInstant(@Nullable ConvertedType type) {
        return type == ConvertedType.DATE
                || type == ConvertedType.TIMESTAMP_MILLIS
                || type == ConvertedType.TIMESTAMP_MICROS;
    }
}
