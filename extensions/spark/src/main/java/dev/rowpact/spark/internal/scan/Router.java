package dev.rowpact.spark.internal.scan;

import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.keys.KeyCoder;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.Division;
import dev.rowpact.internal.read.RawRows;
import dev.rowpact.internal.read.SourceBatch;
import dev.rowpact.internal.read.SourceFeed;
import dev.rowpact.internal.text.Bytes;
import dev.rowpact.spark.internal.cells.RowPacker;
import dev.rowpact.spark.internal.rules.Job;
import dev.rowpact.spark.internal.rules.Lane;
import dev.rowpact.spark.internal.transport.Chunk;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Sends the cells that one rule needs to the partitions of its lane: rows with equal keys to the same, and others to their own number's. */
final class Router {
    private static final long SEED = 0x5DEECE66DL;
    private static final int MOST_WAITING = 8 << 20;

    private final Lane lane;
    private final int group;
    private final int partition;
    private final Division division;
    private final int[] fields;
    private final Consumer<Chunk> out;
    private final @Nullable RowPacker[] packers;
    private final Bytes key = new Bytes();
    private long sequence;
    private long waiting;

    Router(Lane lane, int group, int partition, Division division, int[] fields, Consumer<Chunk> out) {
        this.lane = lane;
        this.group = group;
        this.partition = partition;
        this.division = division;
        this.fields = fields;
        this.out = out;
        this.packers = new RowPacker[lane.partitions()];
    }

    /** For the keys that a lane's rule refers to, in a feed of the table that has them. */
    static Router ofKeys(Job job, Lane lane, int partition, SourceFeed feed, Consumer<Chunk> out) {
        List<BoundColumn> key = Lane.referencedColumns(
                job.rule(lane), job.tables().get(lane.table()).schema());
        return new Router(lane, Lane.KEYS, partition, Division.byKey(key), fields(feed, Lane.indexes(key)), out);
    }

    static int[] fields(SourceFeed feed, Set<Integer> columns) {
        return columns.stream()
                .flatMapToInt(column -> IntStream.of(feed.fields(column)))
                .sorted()
                .distinct()
                .toArray();
    }

    void add(SourceBatch batch) {
        Vector[] parts = division.key().stream()
                .map(column -> batch.vector(column.index()))
                .toArray(Vector[]::new);
        // Only its own equals can compare a user's value, and its hash code may differ between machines.
        Vector[] hashed = division.key().stream()
                .filter(column -> !KeyCoder.isOpaque(column.type()))
                .map(column -> batch.vector(column.index()))
                .toArray(Vector[]::new);
        RawRows rows = batch.raw();
        for (int row = 0; row < rows.size(); row++) {
            int target = hasKey(parts, row) ? targetOf(hashed, row) : partition % packers.length;
            RowPacker packer = packers[target];
            if (packer == null) {
                packer = new RowPacker(fields);
                packers[target] = packer;
            }
            waiting -= packer.size();
            packer.add(rows, row, batch.firstRow() + row);
            waiting += packer.size();
            if (packer.size() >= Chunk.USUAL_BYTES) {
                send(target);
            }
        }
        if (waiting > MOST_WAITING) {
            flush();
        }
    }

    void flush() {
        for (int target = 0; target < packers.length; target++) {
            send(target);
        }
    }

    private boolean hasKey(Vector[] parts, int row) {
        for (Vector part : parts) {
            if (!part.hasValue(row) && !(division.gapsCount() && part.isNull(row))) {
                return false;
            }
        }
        return parts.length > 0;
    }

    private int targetOf(Vector[] parts, int row) {
        key.resize(0);
        for (Vector part : parts) {
            if (part.hasValue(row)) {
                part.appendKey(row, key);
            }
        }
        return (int) (((Bytes.hash(key.array(), 0, key.size(), SEED) >>> 32) * packers.length) >>> 32);
    }

    private void send(int target) {
        RowPacker packer = packers[target];
        if (packer != null && packer.size() > 0) {
            waiting -= packer.size();
            out.accept(new Chunk(lane.first() + target, group, partition, sequence++, packer.take()));
        }
    }
}
