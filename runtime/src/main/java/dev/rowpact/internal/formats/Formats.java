package dev.rowpact.internal.formats;

import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.BooleanType;
import dev.rowpact.internal.types.NumberType;
import dev.rowpact.internal.types.TemporalType;
import dev.rowpact.internal.types.TextParser;
import dev.rowpact.internal.types.Unreadable;
import dev.rowpact.internal.types.ValueType;

/** Turns a declared format into the strict parser for it. */
public final class Formats {
    private Formats() {}

    public static TextParser parser(String format, ValueType type, int maxDigits) throws DefinitionException {
        if (type instanceof TemporalType temporal) {
            return TimeFormat.of(format, temporal.kind());
        }
        if (type instanceof NumberType) {
            return NumberPicture.of(format, type, maxDigits);
        }
        if (type instanceof BooleanType) {
            return booleans(format);
        }
        throw DefinitionException.misfit(type, "dates, times, numbers and booleans");
    }

    private static TextParser booleans(String format) throws DefinitionException {
        String[] words = format.split("\\|", -1);
        if (words.length != 2 || words[0].isEmpty() || words[1].isEmpty() || words[0].equals(words[1])) {
            throw new DefinitionException(
                    Words.quoted(format) + " is not the words for true and false, such as \"Y|N\"");
        }
        return text -> {
            if (!text.equals(words[0]) && !text.equals(words[1])) {
                throw new Unreadable("is not " + words[0] + " or " + words[1]);
            }
            return text.equals(words[0]);
        };
    }
}
