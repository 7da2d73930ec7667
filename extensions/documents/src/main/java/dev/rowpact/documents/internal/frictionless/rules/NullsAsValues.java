package dev.rowpact.documents.internal.frictionless.rules;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.files.Workspace;
import dev.rowpact.internal.keys.Uniqueness;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.Division;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.text.Bytes;
import dev.rowpact.internal.types.TextType;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Spells each row's key, nulls included, as one text, and leaves finding duplicates to the engine. */
record NullsAsValues(List<BoundColumn> columns) implements SpanningJudge {
    @Override
    public void judge(Block block, Failures out) {
        out.addChecked((int) IntStream.range(0, block.size())
                .filter(row -> counts(block, row))
                .count());
    }

    @Override
    public String message(Block block, int row, @Nullable Object detail) {
        return new Uniqueness(columns).message(block, row, detail);
    }

    @Override
    public Division division() {
        return new Division(Division.Kind.BY_KEY, columns, true);
    }

    @Override
    public State start(Workspace workspace) {
        State engine = new Uniqueness(List.of(columns.get(0).as(TextType.INSTANCE))).start(workspace);
        return new State() {
            @Override
            public Summary newSummary() {
                Summary keys = engine.newSummary();
                return new Summary() {
                    @Override
                    public void summarise(Block block) {
                        keys.summarise(spelt(block));
                    }

                    @Override
                    public void merge(Block block, Failures out) {
                        keys.merge(block, out);
                    }
                };
            }

            @Override
            public void release() {
                engine.release();
            }
        };
    }

    private boolean counts(Block block, int row) {
        return block.includes(row)
                && columns.stream()
                        .allMatch(column -> block.vector(column.index()).isWhole(row));
    }

    private Block spelt(Block block) {
        Vector keys = Vector.of(TextType.INSTANCE);
        keys.reset(block.size(), new Bytes());
        for (int row = 0; row < block.size(); row++) {
            if (counts(block, row)) {
                keys.set(row, key(block, row));
            } else {
                keys.setUnreadable(row);
            }
        }
        return new OneVector(block, keys);
    }

    private String key(Block block, int row) {
        StringBuilder key = new StringBuilder();
        for (BoundColumn column : columns) {
            Object value = block.value(column.index(), row);
            String text = value == null ? "" : column.type().canonical(value).toString();
            key.append(value == null ? -1 : text.length()).append(':').append(text);
        }
        return key.toString();
    }

    /** A block in which every column is the same vector. */
    private record OneVector(Block rows, Vector keys) implements Block {
        @Override
        public int size() {
            return rows.size();
        }

        @Override
        public Vector vector(int column) {
            return keys;
        }

        @Override
        public @Nullable Object value(int column, int row) {
            return keys.hasValue(row) ? keys.get(row) : null;
        }

        @Override
        public @Nullable String written(int column, int row) {
            return rows.written(column, row);
        }

        @Override
        public String shown(int column, int row) {
            return rows.shown(column, row);
        }

        @Override
        public boolean wasPadded(int column, int row) {
            return false;
        }

        @Override
        public @Nullable Object record(int row) {
            return rows.record(row);
        }

        @Override
        public long number(int row) {
            return rows.number(row);
        }

        @Override
        public long firstRow() {
            return rows.firstRow();
        }

        @Override
        public long line(int row) {
            return rows.line(row);
        }

        @Override
        public boolean isPlainInteger(int column, int row) {
            return false;
        }
    }
}
