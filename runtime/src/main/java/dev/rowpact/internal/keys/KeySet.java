package dev.rowpact.internal.keys;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.files.Workspace;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.model.Summaries;
import dev.rowpact.internal.spill.KeyMap;
import dev.rowpact.internal.spill.Payload;
import java.io.Closeable;
import java.util.List;

/** The distinct keys of some rows. */
public final class KeySet implements Closeable {
    private final KeyCoder coder = new KeyCoder();
    private final KeyMap map;
    private long size;
    private long rows;

    public KeySet(Workspace workspace) {
        this.map = new KeyMap(workspace);
    }

    public long size() {
        return size;
    }

    /** How many keys were added, equal or not. */
    public long rows() {
        return rows;
    }

    /** Counts keys that are in another set, and none of which is in this one. */
    public void countOthers(long different, long all) {
        size += different;
        rows += all;
    }

    /** A summary that adds a block's keys. */
    public SpanningJudge.Summary newAdder(List<BoundColumn> columns) {
        BlockKeys keys = new BlockKeys(columns, coder);
        Payload nothing = new Payload();
        return new SpanningJudge.Summary() {
            @Override
            public void summarise(Block block) {
                keys.read(block, true);
            }

            @Override
            public void merge(Block block, Failures out) {
                rows += keys.count;
                for (int i = 0; i < keys.count; i++) {
                    if (!keys.find(i, map, nothing)) {
                        map.put(keys.key(i), nothing.clear());
                        size++;
                    }
                }
            }
        };
    }

    void endAdding() {
        map.compact();
    }

    /** A summary that fails the rows whose keys are not here, once all have been added. */
    SpanningJudge.Summary newChecker(List<BoundColumn> columns) {
        BlockKeys keys = new BlockKeys(columns, coder);
        Payload nothing = new Payload();
        return Summaries.independent((block, out) -> {
            keys.read(block, false);
            for (int i = 0; i < keys.count; i++) {
                if (!keys.find(i, map, nothing)) {
                    out.add(keys.rows[i]);
                }
            }
        });
    }

    @Override
    public void close() {
        map.close();
    }
}
