package dev.rowpact.documents.internal.linter;

import static java.util.Objects.requireNonNull;

import dev.rowpact.ReadOptions;
import dev.rowpact.documents.internal.rules.PlainCast;
import dev.rowpact.documents.internal.rules.Strptime;
import dev.rowpact.internal.read.CellKind;
import dev.rowpact.internal.spelling.Forgiven;
import dev.rowpact.internal.spelling.Spellings;
import dev.rowpact.internal.types.TimeKind;
import dev.rowpact.internal.types.Unreadable;
import dev.rowpact.internal.types.ValueTypes;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.temporal.TemporalAccessor;

/** Reads dates and times in a {@code datetime_format}. A value that the source stores with a type has no spelling to check. */
record StrptimeReading(Strptime format, TimeKind kind) implements PlainCast {
    static final String ISO_DATE = "%Y-%m-%d";

    @Override
    public Object parse(String text) throws Unreadable {
        if (kind == TimeKind.DATE && format.hasTimeOfDay()) {
            OffsetDateTime time = format.read(text);
            if (time != null && !time.toLocalTime().equals(LocalTime.MIDNIGHT)) {
                throw new Unreadable("has a time of day, but a date must be at midnight");
            }
        }
        return format.parse(text, kind);
    }

    @Override
    public Object readValue(String text, byte cellKind, ReadOptions options, Forgiven forgiven) throws Unreadable {
        if (cellKind != CellKind.TEMPORAL && cellKind != CellKind.DAY) {
            return parse(text);
        }
        boolean dropsUtc = text.endsWith("Z") && (kind == TimeKind.DATE || kind == TimeKind.DATE_TIME);
        if (dropsUtc) {
            forgiven.add("read instants as their time in UTC");
        }
        return Spellings.ofStored(
                        requireNonNull(ValueTypes.named(kind.javaType().getName())), options)
                .parse(dropsUtc ? text.substring(0, text.length() - 1) : text, forgiven);
    }

    @Override
    public boolean allowsShortcuts() {
        return kind == TimeKind.DATE && format.toString().equals(ISO_DATE);
    }

    @Override
    public String format(Object value) {
        return format.write((TemporalAccessor) value);
    }

    @Override
    public String toString() {
        return kind.noun() + " in the format " + format;
    }
}
