package dev.rowpact.documents.internal.frictionless.casts;

import dev.rowpact.ReadOptions;
import dev.rowpact.internal.json.JsonValues;
import dev.rowpact.internal.spelling.Forgiven;
import dev.rowpact.internal.types.Unreadable;
import org.jspecify.annotations.Nullable;

/** The spellings of one field's values. A type that the engine lacks is held as text, in one canonical spelling. */
interface Syntax {
    default Class<?> javaType() {
        return String.class;
    }

    Object parse(String text) throws Unreadable;

    /** Reads a cell of text, where the run's options or a note play a part. */
    default Object read(String text, ReadOptions options, Forgiven forgiven) throws Unreadable {
        return parse(text);
    }

    /** Reads the plain text of a value that the source stores as no text, or gives null if that kind does not fit. */
    default @Nullable Object stored(String plain, byte kind, ReadOptions options, Forgiven forgiven) throws Unreadable {
        return null;
    }

    default String format(Object value) {
        return JsonValues.plainText(value);
    }

    /** Whether all that the engine's loops over bytes take for the type is taken here too, as the same value. */
    default boolean allowsShortcuts() {
        return false;
    }

    default char decimalMark() {
        return '.';
    }

    /** The nearest {@code @Format}, if the spelling is not the plain one. */
    default @Nullable String nearestFormat() {
        return null;
    }
}
