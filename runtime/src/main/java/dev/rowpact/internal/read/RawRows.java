package dev.rowpact.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rowpact.internal.text.Bytes;
import dev.rowpact.internal.text.Utf8;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Rows as a format delivers them: each cell a slice of bytes and a kind. Cells are numbered row after row. */
public final class RawRows {
    private static final int MOST_CELLS = 1 << 18;
    private static final int KEPT_BYTES = 8 << 20;

    /** Why a row is malformed, and the row as it was written. */
    public record Fault(String message, String written) {}

    /** Sets the cells of rows that were only counted, and ends each of them again. */
    public interface Completion {
        void complete(RawRows rows, int count) throws IOException;
    }

    private final int width;
    private @Nullable Completion deferred;
    private Bytes bytes = new Bytes();
    private long[] cells = new long[0];
    private long[] lines = new long[0];
    private @Nullable Fault[] faults = new Fault[0];
    // Blank rows that were skipped before each row, and after the last.
    private int[] blanks = new int[1];
    private int size;
    private int faultCount;
    private boolean allUtf8;

    public RawRows(int width) {
        this.width = width;
    }

    public void clear() {
        if (bytes.array().length > KEPT_BYTES) {
            bytes = new Bytes();
        }
        bytes.resize(0);
        Arrays.fill(blanks, 0);
        if (faultCount > 0) {
            Arrays.fill(faults, null);
        }
        size = 0;
        faultCount = 0;
        allUtf8 = false;
    }

    /** Empties these rows, for so many whose cells are slices of other rows' bytes. They have no lines and no faults. */
    void clearOnto(Bytes shared, int rows) {
        bytes = shared;
        size = 0;
        if (cells.length < rows * width) {
            cells = new long[rows * width];
        }
    }

    void endRows(int count) {
        size += count;
    }

    /** Makes room for one more row, however large the block gets. */
    void reserveAnyRow() {
        if (size == lines.length) {
            reserveRow(size * 2 + 4);
        }
    }

    /** Makes room for the cells of one more row, unless the block is as large as it should get. */
    public boolean reserveRow() {
        return size < lines.length || reserveRow(Math.min(size * 2 + 64, mostRows()));
    }

    /** Makes room for so many rows in all, and returns whether that is more than there are. */
    public boolean reserveRow(int rows) {
        cells = rows > size ? Arrays.copyOf(cells, rows * width) : cells;
        lines = Arrays.copyOf(lines, rows);
        faults = Arrays.copyOf(faults, rows);
        blanks = Arrays.copyOf(blanks, rows + 1);
        return rows > size;
    }

    public void set(int cell, int start, int end, byte kind) {
        cells[cell] = PackedCell.of(start, end, kind);
    }

    /** Sets all cells of the next row to an empty one of a kind. */
    public void setRow(byte kind) {
        Arrays.fill(cells, size * width, (size + 1) * width, PackedCell.of(0, 0, kind));
    }

    /** Adds rows of nulls, without lines, within the capacity. */
    void addNullRows(int count) {
        Arrays.fill(cells, size * width, (size + count) * width, PackedCell.of(0, 0, CellKind.NULL));
        Arrays.fill(lines, size, size + count, 0);
        size += count;
    }

    /** Ends a row whose cells have all been set. */
    public void endRow(long line) {
        lines[size++] = line;
    }

    public void addMalformedRow(long line, Fault fault) {
        setRow(CellKind.BROKEN);
        faults[size] = fault;
        faultCount++;
        endRow(line);
    }

    /** Leaves the cells to {@link #complete}, which may run while later rows are being read. */
    public void defer(Completion completion) {
        deferred = completion;
    }

    public void complete() throws IOException {
        Completion completion = deferred;
        if (completion != null) {
            int count = size;
            deferred = null;
            size = 0;
            completion.complete(this, count);
        }
    }

    public void skipBlankRows(int count) {
        blanks[size] += count;
    }

    public void truncate(int rows) {
        blanks[rows] = rows < size ? 0 : blanks[rows];
        Arrays.fill(faults, rows, size, null);
        size = rows;
    }

    public int width() {
        return width;
    }

    public int size() {
        return size;
    }

    public Bytes bytes() {
        return bytes;
    }

    public int cell(int row, int field) {
        return row * width + field;
    }

    public int start(int cell) {
        return PackedCell.start(cells[cell]);
    }

    public int end(int cell) {
        return PackedCell.end(cells[cell]);
    }

    public byte kind(int cell) {
        return PackedCell.kind(cells[cell]);
    }

    /** The array of {@link PackedCell}s, for tight loops. Making room for rows may replace it. */
    public long[] cells() {
        return cells;
    }

    /** Says that every cell is valid UTF-8, which spares checking each. */
    public void setAllUtf8(boolean allUtf8) {
        this.allUtf8 = allUtf8;
    }

    public boolean isAllUtf8() {
        return allUtf8;
    }

    public void shiftLines(long by) {
        for (int row = 0; row < size; row++) {
            lines[row] += by;
        }
    }

    /** How many rows there is room for. */
    public int capacity() {
        return lines.length;
    }

    /** The most rows that a block of this width should have. */
    public int mostRows() {
        return Math.max(1, MOST_CELLS / Math.max(1, width));
    }

    /** The cell as it was written, with any byte that is not UTF-8 spelt out. */
    public String text(int cell) {
        return switch (kind(cell)) {
            case CellKind.LONG -> Long.toString(word(cell));
            case CellKind.DOUBLE -> Double.toString(Double.longBitsToDouble(word(cell)));
            case CellKind.DAY -> LocalDate.ofEpochDay(word(cell)).toString();
            default -> Utf8.show(bytes.array(), start(cell), end(cell));
        };
    }

    /** The same, or null where nothing was written. */
    public @Nullable String written(int cell) {
        return kind(cell) == CellKind.NULL || kind(cell) == CellKind.BROKEN ? null : text(cell);
    }

    public boolean isUtf8(int cell) {
        return CellKind.isBinary(kind(cell)) || Utf8.isValid(bytes.array(), start(cell), end(cell));
    }

    long word(int cell) {
        return Bytes.word(bytes.array(), start(cell));
    }

    /** What is wrong with a faulty cell. */
    String complaint(int cell) {
        return bytes.text(end(cell) + 8, end(cell) + 8 + (int) Bytes.word(bytes.array(), end(cell)));
    }

    public long line(int row) {
        return lines[row];
    }

    public boolean hasFaults() {
        return faultCount > 0;
    }

    public @Nullable Fault fault(int row) {
        return faultCount == 0 ? null : faults[row];
    }

    public long blankRows() {
        long count = 0;
        for (int row = 0; row <= size; row++) {
            count += blanks[row];
        }
        return count;
    }

    /** About how much memory this holds. */
    long footprint() {
        return bytes.array().length + cells.length * 8L + lines.length * 16L;
    }

    ByteBuffer encode() {
        Bytes texts = new Bytes();
        int[] textEnds = new int[size * 2];
        for (int row = 0; row < size; row++) {
            Fault fault = faults[row];
            texts.append(fault == null ? "" : fault.message());
            textEnds[row * 2] = texts.size();
            texts.append(fault == null ? "" : fault.written());
            textEnds[row * 2 + 1] = texts.size();
        }

        ByteBuffer out = ByteBuffer.allocate(20 + bytes.size() + texts.size() + size * width * 8 + size * 20);
        out.putInt(width)
                .putInt(size)
                .putInt(bytes.size())
                .putInt(texts.size())
                .put(bytes.array(), 0, bytes.size())
                .put(texts.array(), 0, texts.size());
        out.asIntBuffer().put(blanks, 0, size + 1).put(textEnds);
        out.position(out.limit() - size * (width + 1) * 8)
                .asLongBuffer()
                .put(lines, 0, size)
                .put(cells, 0, size * width);
        return out.rewind();
    }

    static RawRows decode(ByteBuffer in) {
        RawRows rows = new RawRows(in.getInt());
        int size = in.getInt();
        rows.reserveRow(size);
        int byteCount = in.getInt();
        byte[] texts = new byte[in.getInt()];
        int[] textEnds = new int[size * 2];
        rows.bytes.reserve(byteCount);
        rows.bytes.resize(byteCount);
        in.get(rows.bytes.array(), 0, byteCount).get(texts);
        in.asIntBuffer().get(rows.blanks).get(textEnds);
        in.position(in.limit() - size * (rows.width + 1) * 8)
                .asLongBuffer()
                .get(rows.lines)
                .get(rows.cells);
        for (int row = 0, start = 0; row < size; start = textEnds[row++ * 2 + 1]) {
            int middle = textEnds[row * 2];
            if (middle > start) {
                rows.faults[row] = new Fault(
                        new String(texts, start, middle - start, UTF_8),
                        new String(texts, middle, textEnds[row * 2 + 1] - middle, UTF_8));
                rows.faultCount++;
            }
        }
        rows.size = size;
        return rows;
    }
}
