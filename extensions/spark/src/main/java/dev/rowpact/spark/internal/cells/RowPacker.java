package dev.rowpact.spark.internal.cells;

import dev.rowpact.internal.read.RawRows;
import dev.rowpact.internal.text.Bytes;
import java.util.Arrays;

/**
 * Packs some fields of some of a partition's rows, for {@link ShuffledRows}. A row is the step from the one before it, and for each field
 * a kind, a length and the bytes. Steps and lengths have seven bits in a byte.
 */
public final class RowPacker {
    private static final int LONGEST_NUMBER = 10;

    private final int[] fields;
    private Bytes packed = new Bytes();
    private long previous;

    public RowPacker(int[] fields) {
        this.fields = fields;
    }

    /** The number is the row's in its partition, and must grow. */
    public void add(RawRows rows, int row, long number) {
        putNumber(number - previous);
        previous = number;
        for (int field : fields) {
            int cell = rows.cell(row, field);
            putNumber(rows.kind(cell));
            putNumber(rows.end(cell) - rows.start(cell));
            packed.append(rows.bytes().array(), rows.start(cell), rows.end(cell));
        }
    }

    public int size() {
        return packed.size();
    }

    /** Gives the rows so far, and starts again. */
    public byte[] take() {
        byte[] bytes = Arrays.copyOf(packed.array(), packed.size());
        packed = new Bytes();
        previous = 0;
        return bytes;
    }

    private void putNumber(long number) {
        packed.reserve(LONGEST_NUMBER);
        byte[] bytes = packed.array();
        int at = packed.size();
        long rest = number;
        for (; rest > 0x7F; rest >>>= 7) {
            bytes[at++] = (byte) (rest | 0x80);
        }
        bytes[at++] = (byte) rest;
        packed.resize(at);
    }
}
