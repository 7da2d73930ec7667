package dev.rowpact.internal.read;

import dev.rowpact.ReadOptions;
import dev.rowpact.internal.block.DoubleVector;
import dev.rowpact.internal.block.LongVector;
import dev.rowpact.internal.block.TextVector;
import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.spelling.Forgiven;
import dev.rowpact.internal.spelling.Spelling;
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
import dev.rowpact.internal.types.NumberType;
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

    private final byte mark;
    private final ReadOptions.@Nullable DateOrder dateOrder;
    private final int textKinds;
    private final boolean strict;

    PlainCells(BoundColumn column, int field, Spelling spelling, List<String> nullTokens, boolean strict) {
        ValueType type = column.type();
        this.shape = spelling.allowsShortcuts() ? shapeOf(type) : Shape.OTHER;
        this.mark = (byte) spelling.decimalMark();
        this.dateOrder = spelling.dateOrder();
        this.strict = strict;
        this.textKinds = 1 << CellKind.BARE | 1 << CellKind.QUOTED | naturalKinds(type, mark);
        this.field = field;
        this.min = type instanceof LongBacked backed ? backed.min() : 0;
        this.max = type instanceof LongBacked backed ? backed.max() : 0;
        this.words = new TextIndex(type instanceof EnumType constants ? constants.names() : List.of("false", "true"));
        this.nullTokens = new TextIndex(nullTokens);
        this.tokensFirst = column.spec().reading().nullTokens() != null;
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

    /** The kinds that a typed source would use for the type, and whose bytes are its plain spelling. */
    private static int naturalKinds(ValueType type, byte mark) {
        if (type instanceof NumberType) {
            return mark == '.' ? 1 << CellKind.NUMBER : 0;
        }
        if (type instanceof TemporalType) {
            return 1 << CellKind.TEMPORAL | 1 << CellKind.JSON_TEXT;
        }
        return type instanceof BooleanType ? 1 << CellKind.BOOLEAN : 1 << CellKind.TEXT | 1 << CellKind.JSON_TEXT;
    }

    static boolean isPadding(int c) {
        return c == ' ' || c == '\t';
    }

    static boolean isPadded(byte[] bytes, int start, int end) {
        return end > start && (isPadding(bytes[start]) || isPadding(bytes[end - 1]));
    }

    /** Decodes rows from the given one on, and returns the first that it cannot, or the number of rows. */
    int decode(RawRows rows, int from, Vector out, Forgiven forgiven) {
        byte[] bytes = rows.bytes().array();
        for (int row = from, size = rows.size(); row < size; row++) {
            int cell = rows.cell(row, field);
            int start = rows.start(cell);
            int end = rows.end(cell);
            byte kind = rows.kind(cell);
            if (start == end || (textKinds >> kind & 1) == 0) {
                if (kind <= CellKind.QUOTED || kind == CellKind.NULL) {
                    out.setNull(row);
                } else if (tokensFirst || !readBinary(rows, cell, row, out)) {
                    return row;
                }
            } else if (tokensFirst && kind > CellKind.QUOTED) {
                return row;
            } else if (tokensFirst && nullTokens.indexOf(bytes, start, end) >= 0) {
                out.setNull(row);
            } else if (!read(bytes, start, end, kind, row, out)
                    && !readYearLast(bytes, start, end, row, out, forgiven)) {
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
            case DOUBLE -> putDouble(AsciiNumbers.toDouble(bytes, start, end, mark), row, out);
            case FLOAT -> putDouble(AsciiNumbers.toFloat(bytes, start, end, mark), row, out);
            case DECIMAL -> putObject(AsciiNumbers.toDecimal(bytes, start, end, mark), row, out);
            case DATE_TIME -> putObject(AsciiDates.dateTime(bytes, start, end), row, out);
            case TEXT -> putText(bytes, start, end, kind, row, out);
            case OTHER -> false;
        };
    }

    private boolean readYearLast(byte[] bytes, int start, int end, int row, Vector out, Forgiven forgiven) {
        boolean read = shape == Shape.DATE
                && dateOrder != null
                && end - start == 10
                && putLong(AsciiDates.yearLast(bytes, start, dateOrder == ReadOptions.DateOrder.DMY), row, out);
        if (read) {
            forgiven.add(Spelling.respeltDates(dateOrder));
        }
        return read;
    }

    private boolean readBinary(RawRows rows, int cell, int row, Vector out) {
        byte kind = rows.kind(cell);
        if ((kind == CellKind.LONG && shape == Shape.INTEGER) || (kind == CellKind.DAY && shape == Shape.DATE)) {
            return putLong(rows.word(cell), row, out);
        }
        return kind == CellKind.DOUBLE
                && shape == Shape.DOUBLE
                && putDouble(Double.longBitsToDouble(rows.word(cell)), row, out);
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

    private boolean putText(byte[] bytes, int start, int end, byte kind, int row, Vector out) {
        ((TextVector) out).setSlice(row, start, end);
        return !(isPadded(bytes, start, end) && kind == CellKind.BARE && !strict) && Utf8.isValid(bytes, start, end);
    }
}
