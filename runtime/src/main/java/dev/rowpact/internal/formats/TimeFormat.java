package dev.rowpact.internal.formats;

import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.TimeKind;
import dev.rowpact.internal.types.Unreadable;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;

/** A date or time pattern that is known to give a whole value of its type. */
record TimeFormat(String pattern, TimeKind kind, DateTimeFormatter formatter) implements DeclaredFormat {
    static TimeFormat of(String pattern, TimeKind kind) throws DefinitionException {
        String quoted = Words.quoted(pattern);
        String letters = pattern.replaceAll("'[^']*'", "");
        DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder().parseCaseInsensitive();
        try {
            builder.appendPattern(pattern);
        } catch (IllegalArgumentException e) {
            throw new DefinitionException(quoted + " is not a date or time pattern: " + e.getMessage());
        }
        if (letters.contains("y")) {
            // Strict resolving wants an era beside a year of era.
            builder.parseDefaulting(ChronoField.ERA, 1);
        }
        DateTimeFormatter formatter = builder.toFormatter(Locale.ENGLISH).withResolverStyle(ResolverStyle.STRICT);
        boolean mistaken = (letters.contains("M") && (letters.contains("D") || letters.contains("Y")))
                || (letters.matches(".*[Hh]\\W?M.*") || letters.matches(".*m\\W?S.*"));
        if (mistaken || !roundTrips(formatter, kind)) {
            throw new DefinitionException(quoted + " does not spell " + kind.noun()
                    + ". The letters are yyyy, MM and dd for a date, HH, mm and ss for a time, and XXX for an offset");
        }
        return new TimeFormat(pattern, kind, formatter);
    }

    /** Fails for a pattern with a part too few, and for one with a part that reading would drop. */
    private static boolean roundTrips(DateTimeFormatter formatter, TimeKind kind) {
        try {
            Object sample = (kind.isMoment() ? TimeKind.ZONED_DATE_TIME : kind)
                    .parse((kind.isMoment() ? TimeKind.ZONED_DATE_TIME : kind).example());
            return sample instanceof TemporalAccessor fields
                    && kind.javaType().isInstance(kind.from(formatter.parse(formatter.format(fields))));
        } catch (DateTimeException | Unreadable e) {
            return false;
        }
    }

    @Override
    public Object parse(String text) throws Unreadable {
        try {
            return kind.from(formatter.parse(text));
        } catch (DateTimeException e) {
            throw new Unreadable("is not " + kind.noun() + " in the format " + pattern);
        }
    }

    @Override
    public String format(Object value) {
        return formatter.format(
                value instanceof Instant instant ? instant.atZone(ZoneOffset.UTC) : (TemporalAccessor) value);
    }
}
