package dev.rowpact.documents.internal.odcs;

import static java.util.Objects.requireNonNull;

import dev.rowpact.documents.internal.load.ColumnDraft;
import dev.rowpact.documents.internal.load.RuleValues;
import dev.rowpact.documents.internal.tree.Fields;
import dev.rowpact.documents.internal.tree.Problems;
import dev.rowpact.internal.formats.Formats;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.internal.types.TimeKind;
import dev.rowpact.internal.types.Unreadable;
import dev.rowpact.internal.types.ValueTypes;
import dev.rowpact.spi.Literal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The options of the logical types {@code date}, {@code timestamp} and {@code time}. */
final class TimeOptions {
    /** The fullest first, since a format that spells one kind also spells those with fewer parts. */
    private static final List<TimeKind> KINDS = List.of(
            TimeKind.OFFSET_DATE_TIME,
            TimeKind.DATE_TIME,
            TimeKind.OFFSET_TIME,
            TimeKind.DATE,
            TimeKind.TIME,
            TimeKind.YEAR_MONTH,
            TimeKind.MONTH_DAY,
            TimeKind.YEAR);

    private TimeOptions() {}

    static void read(Fields property, Fields options, ColumnDraft column, Problems problems) {
        Boolean hasOffset = options.has("timezone") ? options.flag("timezone", false) : null;
        ZoneId zone = zone(options, problems);
        TimeKind named = named(property, hasOffset);
        String format = options.text("format");
        TimeKind kind = format == null
                ? named
                : KINDS.stream().filter(one -> spells(format, one)).findFirst().orElse(named);
        if (format != null && hasOffset != null && hasOffset != (kind.isMoment() || kind == TimeKind.OFFSET_TIME)) {
            problems.invalid(
                    options.place("timezone"),
                    "is " + hasOffset + ", but the format has " + (hasOffset ? "no" : "an") + " offset");
        }
        column.type(kind.javaType());
        column.format = format;
        column.cast = kind == TimeKind.INSTANT && format == null ? new ZonedReading(zone) : null;
        Bounds.read(options, column, bound -> inZone(bound, kind, zone), problems);
    }

    /** Version 3.0 calls them all dates, so there only the physical type tells them apart. */
    private static TimeKind named(Fields property, @Nullable Boolean hasOffset) {
        String type = property.text("logicalType", "");
        String physical = property.text("physicalType", "").toLowerCase(Locale.ROOT);
        if (type.equals("timestamp") || (type.equals("date") && physical.matches("(timestamp|(small)?datetime).*"))) {
            return hasOffset == null ? TimeKind.INSTANT : hasOffset ? TimeKind.OFFSET_DATE_TIME : TimeKind.DATE_TIME;
        }
        if (type.equals("time") || physical.startsWith("time")) {
            return Objects.requireNonNullElse(hasOffset, physical.matches("timetz.*|.* with time zone"))
                    ? TimeKind.OFFSET_TIME
                    : TimeKind.TIME;
        }
        return TimeKind.DATE;
    }

    private static boolean spells(String format, TimeKind kind) {
        try {
            Formats.parser(
                    format, requireNonNull(ValueTypes.named(kind.javaType().getName())), Decimals.MAX_DIGITS);
            return true;
        } catch (DefinitionException e) {
            return false;
        }
    }

    private static ZoneId zone(Fields options, Problems problems) {
        String name = options.text("defaultTimezone");
        try {
            return name == null ? ZoneOffset.UTC : ZoneId.of(name);
        } catch (DateTimeException e) {
            problems.invalid(
                    options.place("defaultTimezone"), Words.quoted(String.valueOf(name)) + " is not a time zone");
            return ZoneOffset.UTC;
        }
    }

    /** A bound need not have an offset just when the column does. */
    private static Literal inZone(Literal bound, TimeKind kind, ZoneId zone) {
        if ((!kind.isMoment() && kind != TimeKind.DATE_TIME) || !bound.text().matches("\\d{4}-\\d\\d-\\d\\d.*")) {
            return bound;
        }
        try {
            boolean isLocal = bound.text().matches(".{10}[T ]?[\\d:.]*");
            if (isLocal && !kind.isMoment()) {
                return bound.text().length() == 10 ? Literal.of(bound.text() + "T00:00:00") : bound;
            }
            Instant instant = (Instant) new ZonedReading(zone).parse(bound.text());
            return isLocal || !kind.isMoment() ? RuleValues.of(kind.from(instant.atZone(zone))) : bound;
        } catch (Unreadable leftToTheRule) {
            return bound;
        }
    }
}
