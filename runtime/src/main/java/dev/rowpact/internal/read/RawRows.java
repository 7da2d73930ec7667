package dev.rowpact.internal.read;

import dev.rowpact.internal.text.Bytes;
import dev.rowpact.internal.text.Utf8;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Rows as a format delivers them: each cell a slice of bytes and a kind. Cells are numbered row after row. */
public final class RawRows {
    /** Delimited text without quotes, which may be padded. Empty is null. */
    public static final byte BARE = 0;
    /** Delimited text in quotes. Empty is null. */
    public static final byte QUOTED = 1;
    /** A cell of a malformed row. */
    public static final byte BROKEN = 8;

    private static final int MOST_CELLS = 1 << 19;
    private static final int KEPT_BYTES = 8 << 20;

    /** Why a row is malformed, and the row as it was written. */
    public record Fault(String message, String written) {}

    private final int width;
    private Bytes bytes = new Bytes();
    private int[] bounds = new int[0];
    private byte[] kinds = new byte[0];
    private long[] lines = new long[0];
    private @Nullable Fault[] faults = new Fault[0];
    // Blank rows that were skipped before each row, and after the last.
    private int[] blanks = new int[1];
    private int size;
    private int faultCount;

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
    }

    /** Makes room for the cells of one more row, unless the block is as large as it should get. */
    public boolean reserveRow() {
        if (size < lines.length) {
            return true;
        }
        int rows = Math.min(size * 2 + 64, Math.max(1, MOST_CELLS / Math.max(1, width)));
        bounds = rows > size ? Arrays.copyOf(bounds, rows * width * 2) : bounds;
        kinds = rows > size ? Arrays.copyOf(kinds, rows * width) : kinds;
        lines = Arrays.copyOf(lines, rows);
        faults = Arrays.copyOf(faults, rows);
        blanks = Arrays.copyOf(blanks, rows + 1);
        return rows > size;
    }

    public void set(int cell, int start, int end, byte kind) {
        bounds[cell * 2] = start;
        bounds[cell * 2 + 1] = end;
        kinds[cell] = kind;
    }

    /** Ends a row whose cells have all been set. */
    public void endRow(long line) {
        lines[size++] = line;
    }

    public void addMalformedRow(long line, Fault fault) {
        for (int field = 0; field < width; field++) {
            set(cell(size, field), 0, 0, BROKEN);
        }
        faults[size] = fault;
        faultCount++;
        endRow(line);
    }

    public void skipBlankRow() {
        blanks[size]++;
    }

    public void truncate(int rows) {
        blanks[rows] = rows < size ? 0 : blanks[rows];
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
        return bounds[cell * 2];
    }

    public int end(int cell) {
        return bounds[cell * 2 + 1];
    }

    public byte kind(int cell) {
        return kinds[cell];
    }

    /** The cell as it was written, with any byte that is not UTF-8 spelt out. */
    public String text(int cell) {
        return Utf8.show(bytes.array(), start(cell), end(cell));
    }

    public long line(int row) {
        return lines[row];
    }

    public boolean hasFaults() {
        return faultCount > 0;
    }

    public @Nullable Fault fault(int row) {
        return faults[row];
    }

    public long blankRows() {
        long count = 0;
        for (int row = 0; row <= size; row++) {
            count += blanks[row];
        }
        return count;
    }
}
