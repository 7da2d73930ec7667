package dev.rowpact.internal.formats;

import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.types.BooleanType;
import dev.rowpact.internal.types.NumberType;
import dev.rowpact.internal.types.TemporalType;
import dev.rowpact.internal.types.ValueType;

/** Turns a declared format into the strict parser for it. */
public final class Formats {
    private Formats() {}

    public static DeclaredFormat parser(String format, ValueType type, int maxDigits) throws DefinitionException {
        if (type instanceof TemporalType temporal) {
            return TimeFormat.of(format, temporal.kind());
        }
        if (type instanceof NumberType) {
            return NumberPicture.of(format, type, maxDigits);
        }
        if (type instanceof BooleanType) {
            return BooleanWords.of(format);
        }
        throw DefinitionException.misfit(type, "dates, times, numbers and booleans");
    }
}
