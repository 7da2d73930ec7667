package dev.rowpact.documents.internal.rules;

import dev.rowpact.ReadOptions;
import dev.rowpact.internal.json.JsonValues;
import dev.rowpact.internal.read.CellKind;
import dev.rowpact.internal.spelling.Cast;
import dev.rowpact.internal.spelling.Forgiven;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.Unreadable;
import org.jspecify.annotations.Nullable;

/** A cast that treats empty cells and padding as our own reading does. */
public interface PlainCast extends Cast {
    /** Reads a cell that is not empty. */
    default Object readValue(String text, byte kind, ReadOptions options, Forgiven forgiven) throws Unreadable {
        return parse(text);
    }

    @Override
    default @Nullable Object read(String written, byte kind, ReadOptions options, Forgiven forgiven) throws Unreadable {
        String text = kind == CellKind.BARE && !options.isStrict()
                ? Words.strip(written, c -> c == ' ' || c == '\t')
                : written;
        if (text.length() < written.length()) {
            forgiven.add("dropped spaces around cells");
        }
        return text.isEmpty() && kind <= CellKind.QUOTED ? null : readValue(text, kind, options, forgiven);
    }

    @Override
    default boolean takesEmptyAsNull() {
        return true;
    }

    @Override
    default String format(Object value) {
        return JsonValues.plainText(value);
    }
}
