package dev.rowpact.spark.internal.home;

import dev.rowpact.internal.text.Bytes;
import dev.rowpact.spark.internal.cells.Shape;
import dev.rowpact.spark.internal.rules.Job;
import dev.rowpact.spark.internal.transport.Chunk;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.UnsafeProjection;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;
import org.apache.spark.unsafe.Platform;
import org.jspecify.annotations.Nullable;

/**
 * Sends copies of a partition's rows to its home as they are read. A second reading might bring them in another order, and so give one
 * row another's verdict.
 */
public final class CarriedRows implements Iterator<InternalRow> {
    private final Job job;
    private final int partition;
    private final Iterator<InternalRow> input;
    private final Consumer<Chunk> out;
    private final @Nullable UnsafeProjection projection;
    private final Bytes packed = new Bytes();
    private long rows;

    public CarriedRows(Job job, int partition, Iterator<InternalRow> input, Consumer<Chunk> out) {
        this.partition = partition;
        this.input = input;
        this.out = out;
        this.job = job;
        this.projection = job.carriesRows() ? Shape.picking(job.main().shape().scannedType(), job.carried()) : null;
    }

    static List<InternalRow> unpack(byte[] packed, int width) {
        List<InternalRow> rows = new ArrayList<>();
        for (int at = 0; at < packed.length; ) {
            int size = (int) Bytes.word(packed, at);
            UnsafeRow row = new UnsafeRow(width);
            row.pointTo(packed, Platform.BYTE_ARRAY_OFFSET + (long) at + Long.BYTES, size);
            rows.add(row);
            at += Long.BYTES + size;
        }
        return rows;
    }

    @Override
    public boolean hasNext() {
        return input.hasNext();
    }

    @Override
    public InternalRow next() {
        InternalRow row = input.next();
        if (projection != null) {
            UnsafeRow copy = projection.apply(row);
            packed.appendWord(copy.getSizeInBytes());
            packed.reserve(copy.getSizeInBytes());
            copy.writeToMemory(packed.array(), Platform.BYTE_ARRAY_OFFSET + (long) packed.size());
            packed.resize(packed.size() + copy.getSizeInBytes());
            rows++;
            if (packed.size() >= Chunk.USUAL_BYTES || job.window(rows + 1) > job.window(rows)) {
                flush();
            }
        }
        return row;
    }

    public void flush() {
        if (packed.size() > 0) {
            out.accept(new Chunk(
                    Job.FIRST_HOME + partition,
                    job.window(rows),
                    Homebound.ROWS,
                    rows,
                    Arrays.copyOf(packed.array(), packed.size())));
            packed.resize(0);
        }
    }
}
