package dev.rowpact.spark.internal.cells;

import dev.rowpact.internal.read.CellKind;
import dev.rowpact.internal.read.Opener;
import dev.rowpact.internal.read.RawRows;
import dev.rowpact.internal.types.ValueType;
import dev.rowpact.spark.internal.transport.Chunk;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What {@link RowPacker} packed, with each row's number in the whole dataset. A chunk's place is the partition that it came from. */
public final class ShuffledRows extends PartRows {
    private final Supplier<@Nullable Chunk> chunks;
    private final IntToLongFunction rowsBefore;
    private int[] fields = new int[0];
    private byte[] packed = new byte[0];
    private int at;
    private long number;

    private ShuffledRows(Shape shape, Supplier<@Nullable Chunk> chunks, IntToLongFunction rowsBefore) {
        super(shape);
        this.chunks = chunks;
        this.rowsBefore = rowsBefore;
    }

    /** The run must select just the columns whose fields were packed. */
    public static Opener of(Shape shape, Supplier<@Nullable Chunk> chunks, IntToLongFunction rowsBefore) {
        return (request, owned, notes) -> new ShuffledRows(shape, chunks, rowsBefore);
    }

    @Override
    public void select(@Nullable ValueType[] types) {
        fields = IntStream.range(0, types.length)
                .filter(field -> types[field] != null)
                .toArray();
    }

    @Override
    public boolean numbersRowsByLine() {
        return true;
    }

    @Override
    boolean addRow(RawRows rows) {
        if (at == packed.length) {
            Chunk chunk = chunks.get();
            if (chunk == null) {
                return false;
            }
            packed = chunk.bytes();
            at = 0;
            number = rowsBefore.applyAsLong((int) chunk.place());
        }
        number += nextNumber();
        rows.setRow(CellKind.NULL);
        for (int field : fields) {
            byte kind = (byte) nextNumber();
            int length = (int) nextNumber();
            rows.bytes().append(packed, at, at + length);
            at += length;
            rows.set(
                    rows.cell(rows.size(), field),
                    rows.bytes().size() - length,
                    rows.bytes().size(),
                    kind);
        }
        rows.endRow(number);
        return true;
    }

    private long nextNumber() {
        long value = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = packed[at++];
            value |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return value;
            }
        }
    }
}
