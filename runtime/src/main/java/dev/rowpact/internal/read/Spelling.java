package dev.rowpact.internal.read;

import dev.rowpact.internal.formats.NumberMarks;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.internal.types.NumberType;
import dev.rowpact.internal.types.TextParser;
import dev.rowpact.internal.types.Unreadable;
import dev.rowpact.internal.types.ValueType;

/** How one column's text is read in one table. */
public interface Spelling {
    /** Reads a cell that is not empty and has no padding. */
    Object parse(String text, Forgiven forgiven) throws Unreadable;

    /** Whether plain spellings mean what they plainly do, so that they can be read straight from the bytes. */
    default boolean acceptsPlain() {
        return true;
    }

    static Spelling of(BoundColumn column) {
        TextParser format = column.format();
        ValueType type = column.type();
        return new Spelling() {
            @Override
            public Object parse(String text, Forgiven forgiven) throws Unreadable {
                if (format != null) {
                    return format.parse(text);
                }
                if (type instanceof NumberType number
                        && number.isWhole()
                        && Decimals.isPlain(text)
                        && !Decimals.isPlainInteger(text)) {
                    Object value = NumberMarks.valueOf(text, type, Decimals.MAX_DIGITS);
                    forgiven.add("read whole numbers that have a fraction of zero or an exponent");
                    return value;
                }
                return type.parse(text);
            }

            @Override
            public boolean acceptsPlain() {
                return format == null;
            }
        };
    }
}
