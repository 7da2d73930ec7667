package dev.rowpact.internal.formats;

import dev.rowpact.internal.json.JsonValues;
import dev.rowpact.internal.types.TextParser;
import dev.rowpact.internal.types.Unreadable;
import java.time.DateTimeException;

/** A column's one spelling, which is read strictly and can be written too. */
public interface DeclaredFormat extends TextParser {
    String format(Object value);

    /** The value in this format, or in its plain spelling where the format would lose some of it. */
    default String spell(Object value) {
        try {
            String text = format(value);
            return parse(text).equals(value) ? text : JsonValues.plainText(value);
        } catch (Unreadable | DateTimeException | NumberFormatException e) {
            return JsonValues.plainText(value);
        }
    }
}
