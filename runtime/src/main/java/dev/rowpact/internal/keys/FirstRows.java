package dev.rowpact.internal.keys;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.files.Workspace;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.spill.KeyMap;
import dev.rowpact.internal.spill.Payload;
import java.util.List;

/** The first row of each key, which finds a duplicate as soon as it comes. */
final class FirstRows implements SpanningJudge.State {
    private final List<BoundColumn> columns;
    private final KeyCoder coder = new KeyCoder();
    private final Payload payload = new Payload();
    private final KeyMap firstRows;

    FirstRows(List<BoundColumn> columns, Workspace workspace) {
        this.columns = columns;
        this.firstRows = new KeyMap(workspace);
    }

    @Override
    public SpanningJudge.Summary newSummary() {
        BlockKeys keys = new BlockKeys(columns, coder);
        return new SpanningJudge.Summary() {
            @Override
            public void summarise(Block block) {
                keys.read(block, true);
            }

            @Override
            public void merge(Block block, Failures out) {

                for (int i = 0; i < keys.count; i++) {
                    if (keys.find(i, firstRows, payload)) {
                        out.add(keys.rows[i], payload.getLong());
                    } else {
                        firstRows.put(keys.key(i), payload.clear().putLong(block.number(keys.rows[i])));
                    }
                }
            }
        };
    }

    @Override
    public void release() {
        firstRows.close();
    }
}
