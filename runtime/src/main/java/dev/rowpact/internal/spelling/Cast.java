package dev.rowpact.internal.spelling;

import dev.rowpact.ReadOptions;
import dev.rowpact.internal.formats.DeclaredFormat;
import dev.rowpact.internal.types.Unreadable;
import org.jspecify.annotations.Nullable;

/**
 * Another standard's way of reading a column, which takes the place of ours. Two casts that read alike are equal, and
 * {@code toString} says what one takes. The column's format and null tokens are then only the nearest in our terms.
 */
public interface Cast extends Spelling, DeclaredFormat {
    /** Reads a cell of any kind, given as its plain text, and gives null for one that means no value. */
    @Nullable
    Object read(String written, byte kind, ReadOptions options, Forgiven forgiven) throws Unreadable;

    /** Whether an empty cell of delimited text is null. */
    boolean takesEmptyAsNull();

    /** How delimited text spells a null. */
    default String nullText() {
        return "";
    }

    /** Whether a row whose cells are all empty is data, not a blank to skip. */
    default boolean keepsEmptyRows() {
        return false;
    }

    /** Whether a demand for an order of columns spares the keys of objects. */
    default boolean ignoresKeyOrder() {
        return false;
    }

    /** Whether spaces around text belong to it. */
    default boolean keepsPadding() {
        return false;
    }

    /** Whether dates with a time are XML Schema's: with a {@code T}, and moved to UTC if they have an offset. */
    default boolean hasXmlTimestamps() {
        return false;
    }

    /** Whether a space may stand for that {@code T}. */
    default boolean takesSpaceForT() {
        return false;
    }

    /** Whether the values are the text of JSON lists or objects. */
    default boolean givesJson() {
        return false;
    }

    @Override
    default Object parse(String text, Forgiven forgiven) throws Unreadable {
        return parse(text);
    }
}
