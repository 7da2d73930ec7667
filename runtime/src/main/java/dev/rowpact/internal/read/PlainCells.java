package dev.rowpact.internal.read;

import dev.rowpact.internal.block.DoubleVector;
import dev.rowpact.internal.block.LongVector;
import dev.rowpact.internal.block.TextVector;
import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.text.AsciiDates;
import dev.rowpact.internal.text.AsciiNumbers;
import dev.rowpact.internal.text.TextIndex;
import dev.rowpact.internal.text.Utf8;
import dev.rowpact.internal.types.BigNumberType;
import dev.rowpact.internal.types.BooleanType;
import dev.rowpact.internal.types.EnumType;
import dev.rowpact.internal.types.FloatingType;
import dev.rowpact.internal.types.IntegerType;
import dev.rowpact.internal.types.LongBacked;
import dev.rowpact.internal.types.TemporalType;
import dev.rowpact.internal.types.TextType;
import dev.rowpact.internal.types.TimeKind;
import dev.rowpact.internal.types.ValueType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the commonest spellings straight from bytes. It reads a cell as the careful way would, or not at all. */
final class PlainCells {
    private enum Shape {
        INTEGER,
        DOUBLE,
        FLOAT,
        DECIMAL,
        DATE,
        DATE_TIME,
        WORD,
        TEXT,
        OTHER
    }

    private final Shape shape;
    private final int field;
    private final long min;
    private final long max;
    private final TextIndex words;
    private final TextIndex nullTokens;
    private final boolean tokensFirst;

    PlainCells(ValueType type, int field, Spelling spelling, List<String> nullTokens, boolean tokensFirst) {
        this.shape = spelling.acceptsPlain() ? shapeOf(type) : Shape.OTHER;
        this.field = field;
        this.min = type instanceof LongBacked backed ? backed.min() : 0;
        this.max = type instanceof LongBacked backed ? backed.max() : 0;
        this.words = new TextIndex(type instanceof EnumType constants ? constants.names() : List.of("false", "true"));
        this.nullTokens = new TextIndex(nullTokens);
        this.tokensFirst = tokensFirst;
    }

    private static Shape shapeOf(ValueType type) {
        if (type instanceof TemporalType temporal) {
            return temporal.kind() == TimeKind.DATE
                    ? Shape.DATE
                    : temporal.kind() == TimeKind.DATE_TIME ? Shape.DATE_TIME : Shape.OTHER;
        }
        if (type instanceof FloatingType) {
            return type == FloatingType.FLOAT ? Shape.FLOAT : Shape.DOUBLE;
        }
        if (type instanceof EnumType || type instanceof BooleanType) {
            return Shape.WORD;
        }
        if (type instanceof IntegerType) {
            return Shape.INTEGER;
        }
        return type instanceof TextType ? Shape.TEXT : type == BigNumberType.DECIMAL ? Shape.DECIMAL : Shape.OTHER;
    }

    static boolean isPadding(int c) {
        return c == ' ' || c == '\t';
    }

    static boolean isPadded(byte[] bytes, int start, int end) {
        return end > start && (isPadding(bytes[start]) || isPadding(bytes[end - 1]));
    }

    /** Decodes rows from the given one on, and returns the first that it cannot, or the number of rows. */
    int decode(RawRows rows, int from, Vector out) {
        byte[] bytes = rows.bytes().array();
        for (int row = from, size = rows.size(); row < size; row++) {
            int cell = rows.cell(row, field);
            int start = rows.start(cell);
            int end = rows.end(cell);
            byte kind = rows.kind(cell);
            if (kind > RawRows.QUOTED) {
                return row;
            }
            if (start == end || (tokensFirst && nullTokens.indexOf(bytes, start, end) >= 0)) {
                out.setNull(row);
            } else if (!read(bytes, start, end, kind, row, out)) {
                if (nullTokens.indexOf(bytes, start, end) < 0) {
                    return row;
                }
                out.setNull(row);
            }
        }
        return rows.size();
    }

    private boolean read(byte[] bytes, int start, int end, byte kind, int row, Vector out) {
        return switch (shape) {
            case INTEGER -> putLong(AsciiNumbers.integer(bytes, start, end), row, out);
            case DATE -> end - start == 10 && putLong(AsciiDates.epochDay(bytes, start), row, out);
            case WORD -> putLong(words.indexOf(bytes, start, end), row, out);
            case DOUBLE -> putDouble(AsciiNumbers.toDouble(bytes, start, end, (byte) '.'), row, out);
            case FLOAT -> putDouble(AsciiNumbers.toFloat(bytes, start, end, (byte) '.'), row, out);
            case DECIMAL -> putObject(AsciiNumbers.toDecimal(bytes, start, end, (byte) '.'), row, out);
            case DATE_TIME -> putObject(AsciiDates.dateTime(bytes, start, end), row, out);
            case TEXT -> putText(bytes, start, end, kind, row, out);
            case OTHER -> false;
        };
    }

    private boolean putLong(long value, int row, Vector out) {
        ((LongVector) out).values()[row] = value;
        return value != AsciiNumbers.NONE && value >= min && value <= max;
    }

    private static boolean putDouble(double value, int row, Vector out) {
        ((DoubleVector) out).values()[row] = value;
        return !Double.isNaN(value);
    }

    private static boolean putObject(@Nullable Object value, int row, Vector out) {
        if (value != null) {
            out.set(row, value);
        }
        return value != null;
    }

    private static boolean putText(byte[] bytes, int start, int end, byte kind, int row, Vector out) {
        ((TextVector) out).setSlice(row, start, end);
        return !(isPadded(bytes, start, end) && kind == RawRows.BARE) && Utf8.isValid(bytes, start, end);
    }
}
