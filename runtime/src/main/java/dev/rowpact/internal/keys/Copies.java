package dev.rowpact.internal.keys;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.files.Workspace;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.Division;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.spill.KeyMap;
import dev.rowpact.internal.spill.Payload;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** No two rows may have the same key, and unlike with {@link Uniqueness} the first of them fails too. */
public record Copies(List<BoundColumn> columns) implements SpanningJudge {
    private static final long ALONE = 0;

    /** The other row is the second for the first, and else the first. */
    static String message(String key, long row, long otherRow) {
        return otherRow < row ? Uniqueness.message(key, otherRow) : key + " appears again in row " + otherRow;
    }

    @Override
    public void judge(Block block, Failures out) {
        out.addChecked(KeyRows.count(block, columns));
    }

    @Override
    public String message(Block block, int row, @Nullable Object detail) {
        return message(KeyValues.show(block, columns, row), block.number(row), (Long) requireNonNull(detail));
    }

    @Override
    public boolean needsSurvey() {
        return true;
    }

    @Override
    public Division division() {
        return Division.byKey(columns);
    }

    @Override
    public State start(Workspace workspace) {
        return new FirstTwoRows(workspace);
    }

    @Override
    public State startLate(Workspace workspace) {
        return new LoggedKeys(columns, true, workspace);
    }

    private final class FirstTwoRows implements State {
        private final KeyCoder coder = new KeyCoder();
        private final KeyMap firstTwo;

        FirstTwoRows(Workspace workspace) {
            this.firstTwo = new KeyMap(workspace);
        }

        @Override
        public Summary newSurvey() {
            BlockKeys keys = new BlockKeys(columns, coder);
            Payload rows = new Payload();
            return new Summary() {
                @Override
                public void summarise(Block block) {
                    keys.read(block, true);
                }

                @Override
                public void merge(Block block, Failures out) {
                    for (int i = 0; i < keys.count; i++) {
                        long row = block.number(keys.rows[i]);
                        if (!keys.find(i, firstTwo, rows)) {
                            firstTwo.put(keys.key(i), rows.clear().putLong(row).putLong(ALONE));
                            continue;
                        }
                        long first = rows.getLong();
                        if (rows.getLong() == ALONE) {
                            firstTwo.put(
                                    keys.key(i), rows.clear().putLong(first).putLong(row));
                        }
                    }
                }
            };
        }

        @Override
        public void endSurvey() {
            firstTwo.compact();
        }

        @Override
        public Summary newSummary() {
            BlockKeys keys = new BlockKeys(columns, coder);
            Payload rows = new Payload();
            return new Summary() {
                @Override
                public void summarise(Block block) {
                    keys.read(block, false);
                }

                @Override
                public void merge(Block block, Failures out) {
                    for (int i = 0; i < keys.count; i++) {
                        if (keys.find(i, firstTwo, rows)) {
                            long first = rows.getLong();
                            long second = rows.getLong();
                            if (second != ALONE) {
                                out.add(keys.rows[i], first == block.number(keys.rows[i]) ? second : first);
                            }
                        }
                    }
                }
            };
        }

        @Override
        public void release() {
            firstTwo.close();
        }
    }
}
