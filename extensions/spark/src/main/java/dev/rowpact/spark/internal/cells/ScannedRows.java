package dev.rowpact.spark.internal.cells;

import dev.rowpact.internal.read.CellKind;
import dev.rowpact.internal.read.Opener;
import dev.rowpact.internal.read.RawRows;
import dev.rowpact.internal.read.ReadRequest;
import dev.rowpact.internal.read.TypedCells;
import dev.rowpact.internal.text.Bytes;
import dev.rowpact.internal.types.ValueType;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DateType;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.DoubleType;
import org.apache.spark.sql.types.IntegerType;
import org.apache.spark.sql.types.LongType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.unsafe.Platform;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** A partition's rows as the engine's raw cells. */
public final class ScannedRows extends PartRows {
    private enum Way {
        LONG,
        INT,
        DOUBLE,
        DATE,
        TEXT,
        SHORT_DECIMAL,
        OTHER
    }

    private record Cell(int field, int ordinal, Way way, byte textKind, int scale, SparkValues.Getter getter) {}

    private static final int LONGEST_DECIMAL = 22;
    private static final int MOST_STORED_BYTES = 8 << 20;

    private final Iterator<InternalRow> input;
    private final TypedCells cells;
    private Cell[] wanted = new Cell[0];
    private long storedBytes;

    private ScannedRows(Shape shape, Iterator<InternalRow> input, ReadRequest request) {
        super(shape);
        this.input = input;
        this.cells = new TypedCells(request);
    }

    public static Opener of(Shape shape, Iterator<InternalRow> input) {
        return (request, owned, notes) -> new ScannedRows(shape, input, request);
    }

    @Override
    public void select(@Nullable ValueType[] types) {
        cells.select(types);
        List<Cell> list = new ArrayList<>();
        for (int ordinal = 0; ordinal < shape.scanned().size(); ordinal++) {
            int field = shape.scanned().get(ordinal);
            ValueType type = types[field];
            if (type != null) {
                StructField stored = shape.header().fields()[field];
                list.add(new Cell(
                        field,
                        ordinal,
                        wayOf(stored.dataType()),
                        shape.spellsAsCsv() ? textKind(type) : CellKind.TEXT,
                        stored.dataType() instanceof DecimalType decimal ? decimal.scale() : 0,
                        SparkValues.of(stored.dataType(), stored.name())));
            }
        }
        wanted = list.toArray(Cell[]::new);
    }

    /** A dataset of nothing but text spells its values as a CSV file does. What stays text is taken just as it is. */
    private static byte textKind(ValueType type) {
        return type.takesTextAsItIs() ? CellKind.TEXT : CellKind.BARE;
    }

    private static Way wayOf(DataType type) {
        if (type instanceof DecimalType decimal) {
            return decimal.precision() <= 18 && decimal.scale() >= 0 ? Way.SHORT_DECIMAL : Way.OTHER;
        }
        return type instanceof LongType
                ? Way.LONG
                : type instanceof IntegerType
                        ? Way.INT
                        : type instanceof DoubleType
                                ? Way.DOUBLE
                                : type instanceof DateType
                                        ? Way.DATE
                                        : type instanceof StringType ? Way.TEXT : Way.OTHER;
    }

    @Override
    boolean addRow(RawRows rows) throws IOException {
        if (!input.hasNext()) {
            return false;
        }
        InternalRow row = input.next();
        storedBytes =
                (rows.size() == 0 ? 0 : storedBytes) + (row instanceof UnsafeRow stored ? stored.getSizeInBytes() : 0);
        cells.startAnyRow(rows);
        for (Cell cell : wanted) {
            int at = cell.ordinal;
            if (!row.isNullAt(at)) {
                switch (cell.way) {
                    case LONG -> cells.integer(cell.field, row.getLong(at));
                    case INT -> cells.integer(cell.field, row.getInt(at));
                    case DOUBLE -> cells.floating(cell.field, row.getDouble(at));
                    case DATE -> cells.date(cell.field, row.getInt(at));
                    case TEXT -> addText(row.getUTF8String(at), cell, rows);
                    case SHORT_DECIMAL ->
                        addDecimal(row.getDecimal(at, 18, cell.scale).toUnscaledLong(), cell, rows);
                    case OTHER -> cells.value(cell.field, cell.getter.get(row, at));
                }
            }
        }
        cells.endRow();
        // A block's whole rows may be waiting for its verdicts, with cells that no rule reads.
        return storedBytes < MOST_STORED_BYTES;
    }

    private static void addText(UTF8String text, Cell cell, RawRows rows) {
        Bytes bytes = rows.bytes();
        int start = bytes.size();
        bytes.reserve(text.numBytes());
        text.writeToMemory(bytes.array(), Platform.BYTE_ARRAY_OFFSET + (long) start);
        bytes.resize(start + text.numBytes());
        rows.set(rows.cell(rows.size(), cell.field), start, bytes.size(), cell.textKind);
    }

    /** Spells it from its last digit, at the end of room enough for any. */
    private static void addDecimal(long unscaled, Cell cell, RawRows rows) {
        Bytes bytes = rows.bytes();
        bytes.reserve(LONGEST_DECIMAL);
        bytes.resize(bytes.size() + LONGEST_DECIMAL);
        byte[] text = bytes.array();
        int start = bytes.size();
        long rest = Math.abs(unscaled);
        for (int digits = 0; rest > 0 || digits <= cell.scale; digits++, rest /= 10) {
            if (digits == cell.scale && digits > 0) {
                text[--start] = '.';
            }
            text[--start] = (byte) ('0' + rest % 10);
        }
        if (unscaled < 0) {
            text[--start] = '-';
        }
        rows.set(rows.cell(rows.size(), cell.field), start, bytes.size(), CellKind.NUMBER);
    }
}
