package dev.rowpact.internal.shapes;

import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.read.CellKind;
import dev.rowpact.internal.read.PackedCell;
import dev.rowpact.internal.read.RawRows;
import dev.rowpact.internal.spelling.Cast;
import dev.rowpact.internal.spelling.DynamicSpelling;
import dev.rowpact.internal.spelling.Forgiven;
import dev.rowpact.internal.spelling.Spelling;
import dev.rowpact.internal.types.BigNumberType;
import dev.rowpact.internal.types.BooleanType;
import dev.rowpact.internal.types.EnumType;
import dev.rowpact.internal.types.FloatingType;
import dev.rowpact.internal.types.IntegerType;
import dev.rowpact.internal.types.TemporalType;
import dev.rowpact.internal.types.TextType;
import dev.rowpact.internal.types.ValueType;

/** Reads the commonest spellings of a type straight from bytes. It reads a cell as the careful way would, or not at all. */
public abstract class Shape {
    final int field;
    private final int textKinds;

    /** The kinds are those that a typed source would use for the type, and whose bytes are its plain spelling. */
    Shape(int field, int storedKinds) {
        this.field = field;
        this.textKinds = 1 << CellKind.BARE | 1 << CellKind.QUOTED | storedKinds;
    }

    public static Shape of(ValueType type, int field, Spelling spelling, boolean strict) {
        if (spelling instanceof DynamicSpelling dynamic) {
            return new DynamicShape(field, dynamic);
        }
        if (!spelling.allowsShortcuts()) {
            return new NoShape(field);
        }
        if (spelling instanceof Cast cast && cast.hasXmlTimestamps()) {
            return new XmlTimestampShape(field, cast.takesSpaceForT());
        }
        if (type instanceof IntegerType integer) {
            return new IntegerShape(field, integer, spelling);
        }
        if (type instanceof FloatingType floating) {
            return new FloatingShape(field, floating, spelling);
        }
        if (type == BigNumberType.DECIMAL) {
            return new DecimalShape(field, spelling);
        }
        if (type instanceof TemporalType temporal) {
            return switch (temporal.kind()) {
                case DATE -> new DateShape(field, spelling.dateOrder());
                case DATE_TIME, OFFSET_DATE_TIME, INSTANT -> new TimestampShape(field, temporal.kind());
                default -> new NoShape(field);
            };
        }
        if (type instanceof EnumType constants) {
            return WordShape.ofEnum(field, constants.names());
        }
        if (type instanceof BooleanType) {
            return WordShape.ofBoolean(field);
        }
        return type instanceof TextType ? new TextShape(field, strict) : new NoShape(field);
    }

    /** Reads a range of rows, and lists those that it cannot. */
    public abstract void read(RawRows rows, int from, int to, Vector out, Misses misses);

    /** Tries the less common spellings on text that was missed. */
    public boolean readRarer(byte[] bytes, int start, int end, int row, Vector out, Forgiven forgiven) {
        return false;
    }

    /** Whether the careful way is sure to refuse text that was missed and is no null token, and to leave no note. */
    public final boolean isHopeless(byte[] bytes, int start, int end) {
        // Padding leaves a note, and the usual words for null start with N.
        return bytes[start] > ' ' && bytes[end - 1] > ' ' && bytes[start] != 'N' && fitsNoSpelling(bytes, start, end);
    }

    boolean fitsNoSpelling(byte[] bytes, int start, int end) {
        return false;
    }

    /** Whether a cell is text that is not empty, of a kind that this shape reads. */
    public final boolean takesText(long cell) {
        return (textKinds >> PackedCell.kind(cell) & 1) != 0 && PackedCell.length(cell) > 0;
    }
}
