package dev.rowpact.internal.arrays;

import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.checks.BlockCells;
import dev.rowpact.internal.engine.Batch;
import dev.rowpact.internal.engine.Feed;
import dev.rowpact.internal.engine.Plan;
import dev.rowpact.internal.json.JsonValues;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.text.Bytes;
import org.jspecify.annotations.Nullable;

/** A stretch of a user's arrays. */
final class ArrayBatch extends Batch {
    private final ArrayFeed feed;
    private final Vector[] vectors;
    private final Bytes bytes = new Bytes();
    private int from;
    private int size;

    ArrayBatch(Plan plan, ArrayFeed feed) {
        super(plan);
        this.feed = feed;
        this.vectors = new Vector[schema.columns().size()];
        for (BoundColumn column : schema.columns()) {
            vectors[column.index()] = Vector.of(column.type());
        }
    }

    @Override
    protected boolean fill(int mostRows) {
        from = feed.position();
        size = feed.advance(mostRows);
        return size > 0;
    }

    @Override
    protected void truncate(int size) {
        this.size = size;
    }

    /** The arrays are still there when the feed is rewound. */
    @Override
    protected void keepForLater() {}

    @Override
    protected void checkRows() {
        bytes.resize(0);
        for (int column = 0; column < vectors.length; column++) {
            ArrayColumn values = plan.reads(column) ? feed.column(column) : null;
            if (values != null) {
                values.load(vectors[column], from, size, bytes);
            } else {
                leaveEmpty(vectors[column], feed.presence(column) == Feed.Presence.ABSENT);
            }
        }
        for (BoundRule rule : schema.rules()) {
            if (rule.declared() != null && plan.runs(rule.index()) && !(rule.judge() instanceof SpanningJudge)) {
                judge(rule);
            }
        }
    }

    private void leaveEmpty(Vector vector, boolean absent) {
        vector.reset(size, bytes);
        for (int row = 0; row < size; row++) {
            if (absent) {
                vector.setNull(row);
            } else {
                vector.setUnreadable(row);
            }
        }
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public Vector vector(int column) {
        return vectors[column];
    }

    @Override
    public @Nullable Object value(int column, int row) {
        return vectors[column].hasValue(row) ? vectors[column].get(row) : null;
    }

    @Override
    public @Nullable String written(int column, int row) {
        Object value = value(column, row);
        return value == null ? null : JsonValues.plainText(value);
    }

    @Override
    public String shown(int column, int row) {
        String written = written(column, row);
        return written == null ? "null" : schema.columns().get(column).type().show(written);
    }

    /** Asked only for a valid row, since a contract that needs records to judge its rows is not fed this way. */
    @Override
    public Object record(int row) {
        return schema.binding().create(new BlockCells(this).at(row));
    }

    @Override
    public boolean wasPadded(int column, int row) {
        return false;
    }

    @Override
    public boolean isPlainInteger(int column, int row) {
        return true;
    }

    @Override
    public long line(int row) {
        return 0;
    }

    @Override
    protected @Nullable String writtenRow(int row) {
        return null;
    }
}
