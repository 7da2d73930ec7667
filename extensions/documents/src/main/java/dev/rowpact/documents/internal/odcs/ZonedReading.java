package dev.rowpact.documents.internal.odcs;

import static java.util.Objects.requireNonNull;

import dev.rowpact.ReadOptions;
import dev.rowpact.documents.internal.rules.PlainCast;
import dev.rowpact.internal.read.CellKind;
import dev.rowpact.internal.spelling.Conventions;
import dev.rowpact.internal.spelling.Forgiven;
import dev.rowpact.internal.spelling.Spellings;
import dev.rowpact.internal.types.Unreadable;
import dev.rowpact.internal.types.ValueType;
import dev.rowpact.internal.types.ValueTypes;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;

/** Reads instants that may lack an offset, and are then in a default zone. */
record ZonedReading(ZoneId zone) implements PlainCast {
    private static final ValueType INSTANT = requireNonNull(ValueTypes.named(Instant.class.getName()));
    private static final ValueType LOCAL = requireNonNull(ValueTypes.named(LocalDateTime.class.getName()));

    @Override
    public Object parse(String text) throws Unreadable {
        return readValue(text, CellKind.TEXT, ReadOptions.defaults(), new Forgiven());
    }

    @Override
    public Object readValue(String text, byte kind, ReadOptions options, Forgiven forgiven) throws Unreadable {
        Conventions conventions = new Conventions('.', false, options.dateOrder());
        try {
            LocalDateTime time = (LocalDateTime)
                    Spellings.undeclared(LOCAL, conventions, options).parse(text, forgiven);
            return time.atZone(zone).toInstant();
        } catch (Unreadable asLocal) {
            try {
                return Spellings.undeclared(INSTANT, conventions, options).parse(text, forgiven);
            } catch (Unreadable asInstant) {
                throw asLocal;
            }
        }
    }

    @Override
    public boolean hasXmlTimestamps() {
        return zone.normalized().equals(ZoneOffset.UTC);
    }

    @Override
    public boolean takesSpaceForT() {
        return true;
    }

    @Override
    public String toString() {
        return "a date and time, in " + zone + " unless it has an offset";
    }
}
