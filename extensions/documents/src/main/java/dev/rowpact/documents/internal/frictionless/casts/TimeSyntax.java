package dev.rowpact.documents.internal.frictionless.casts;

import static java.util.Objects.requireNonNull;

import dev.rowpact.ReadOptions;
import dev.rowpact.documents.internal.rules.Strptime;
import dev.rowpact.internal.json.JsonValues;
import dev.rowpact.internal.read.CellKind;
import dev.rowpact.internal.spelling.Conventions;
import dev.rowpact.internal.spelling.Forgiven;
import dev.rowpact.internal.spelling.Spelling;
import dev.rowpact.internal.spelling.Spellings;
import dev.rowpact.internal.types.TimeKind;
import dev.rowpact.internal.types.Unreadable;
import dev.rowpact.internal.types.ValueType;
import dev.rowpact.internal.types.ValueTypes;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Dates and times: in the default form, in a pattern, or in any form that we can read. */
record TimeSyntax(TimeKind kind, @Nullable Strptime pattern, boolean any) implements Syntax {
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
    private static final Pattern TIME = Pattern.compile("\\d\\d:\\d\\d:\\d\\d");
    private static final Pattern DATE_TIME = Pattern.compile("(" + DATE + ")T(?:(24:00:00(?:\\.0+)?)|(" + TIME
            + "(?:\\.\\d{1,9})?)(?:(?<=\\.\\d{9})\\d+)?)(" + CalendarSyntax.ZONE + ")?");
    private static final Pattern HOUR_ALONE = Pattern.compile("(?i)(?<![:.\\d])(\\d\\d?) ?([ap]m)$");

    /** A pattern with an offset makes values that keep it. */
    static TimeSyntax of(TimeKind kind, @Nullable Strptime pattern, boolean any) {
        if (pattern == null || !pattern.hasOffset() || kind == TimeKind.DATE) {
            return new TimeSyntax(kind, pattern, any);
        }
        return new TimeSyntax(kind == TimeKind.TIME ? TimeKind.OFFSET_TIME : TimeKind.OFFSET_DATE_TIME, pattern, false);
    }

    @Override
    public Class<?> javaType() {
        return kind.javaType();
    }

    @Override
    public Object parse(String text) throws Unreadable {
        return read(text, ReadOptions.defaults(), new Forgiven());
    }

    @Override
    public Object read(String text, ReadOptions options, Forgiven forgiven) throws Unreadable {
        if (pattern != null) {
            return pattern.parse(text, kind);
        }
        if (any) {
            return inAnyForm(HOUR_ALONE.matcher(text.strip()).replaceFirst("$1:00 $2"), options.dateOrder(), forgiven);
        }
        Matcher parts = (kind == TimeKind.DATE ? DATE : kind == TimeKind.TIME ? TIME : DATE_TIME).matcher(text);
        try {
            if (parts.matches()) {
                return kind == TimeKind.DATE_TIME ? dateTime(parts) : kind.parse(text);
            }
        } catch (DateTimeException noSuchTime) {
            // The complaint is the same.
        }
        throw new Unreadable("is not " + kind.noun() + " such as " + kind.example());
    }

    @Override
    public @Nullable Object stored(String plain, byte stored, ReadOptions options, Forgiven forgiven)
            throws Unreadable {
        if (stored != CellKind.TEMPORAL && stored != CellKind.DAY) {
            return null;
        }
        // Many writers store a date as its midnight in UTC.
        return leniently(kind == TimeKind.DATE ? plain.replaceFirst("Z$", "") : plain, null, forgiven);
    }

    @Override
    public String format(Object value) {
        return pattern == null ? JsonValues.plainText(value) : pattern.write((TemporalAccessor) value);
    }

    @Override
    public boolean allowsShortcuts() {
        return pattern == null && !any;
    }

    @Override
    public @Nullable String nearestFormat() {
        return pattern == null ? null : pattern.toJavaPattern(kind);
    }

    private static LocalDateTime dateTime(Matcher parts) {
        LocalDate date = LocalDate.parse(parts.group(1));
        LocalDateTime local =
                parts.group(2) != null ? date.plusDays(1).atStartOfDay() : date.atTime(LocalTime.parse(parts.group(3)));
        return parts.group(4) == null ? local : inUtc(local.atOffset(ZoneOffset.of(parts.group(4))));
    }

    /** As the standard's own example of a parser does, it takes the month first where that gives a date. */
    private Object inAnyForm(String text, ReadOptions.@Nullable DateOrder given, Forgiven forgiven) throws Unreadable {
        List<ReadOptions.DateOrder> orders =
                given != null ? List.of(given) : List.of(ReadOptions.DateOrder.MDY, ReadOptions.DateOrder.DMY);
        for (ReadOptions.DateOrder order : orders) {
            try {
                return leniently(text, order, forgiven);
            } catch (Unreadable e) {
                // The other order may read it.
            }
        }
        throw new Unreadable("is not " + kind.noun() + " in any form that can be read");
    }

    private Object leniently(String text, ReadOptions.@Nullable DateOrder order, Forgiven forgiven) throws Unreadable {
        try {
            return spelling(kind, order).parse(text, forgiven);
        } catch (Unreadable e) {
            if (kind != TimeKind.DATE_TIME) {
                throw e;
            }
            return inUtc(
                    (OffsetDateTime) spelling(TimeKind.OFFSET_DATE_TIME, order).parse(text, forgiven));
        }
    }

    private static Spelling spelling(TimeKind kind, ReadOptions.@Nullable DateOrder order) {
        ValueType type = requireNonNull(ValueTypes.named(kind.javaType().getName()));
        return Spellings.undeclared(type, new Conventions('.', false, order), ReadOptions.defaults());
    }

    private static LocalDateTime inUtc(OffsetDateTime time) {
        return time.withOffsetSameInstant(ZoneOffset.UTC).toLocalDateTime();
    }
}
