package dev.rowpact.internal.engine;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.types.ValueType;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** A block on its way through the engine, with what the rules found in it. It is filled again and again. */
public abstract class Batch implements Block {
    protected final Plan plan;
    protected final Schema schema;

    private final Failures[] failures;
    private final SpanningJudge.@Nullable Summary[] summaries;
    private final BitSet rejected = new BitSet();
    private long firstRow;

    protected Batch(Plan plan) {
        this.plan = plan;
        this.schema = plan.schema();
        this.failures = new Failures[schema.rules().size()];
        this.summaries = new SpanningJudge.Summary[failures.length];
        for (int rule = 0; rule < failures.length; rule++) {
            failures[rule] = new Failures();
            SpanningJudge.State state = plan.state(rule);
            summaries[rule] = state == null ? null : state.newSummary();
        }
    }

    /** Takes the table's next rows, and returns false at its end. Only one batch of a feed is filled at a time. */
    protected abstract boolean fill(int mostRows);

    protected abstract void truncate(int size);

    /** Makes the vectors and runs the cell and row rules, on any thread. */
    protected abstract void checkRows();

    /** The line where a row starts, or 0 if the table has no lines. */
    protected abstract long line(int row);

    /** A malformed row as it was written. */
    protected abstract @Nullable String writtenRow(int row);

    /** Adds what reading forgave in these rows. */
    protected void addNotes(Notes notes) {}

    protected final Failures failures(int rule) {
        return failures[rule];
    }

    public final boolean isRejected(int row) {
        return rejected.get(row);
    }

    final BitSet rejected() {
        return rejected;
    }

    @Override
    public String shown(int column, int row) {
        Object value = value(column, row);
        if (value == null) {
            return "null";
        }
        ValueType type = schema.columns().get(column).type();
        return type.show(type.format(value));
    }

    final void check() {
        checkAgain(0);
        for (SpanningJudge.Summary summary : summaries) {
            if (summary != null) {
                summary.summarise(this);
            }
        }
    }

    /** The number of the first row in the table, once the batch is merged. */
    public final long firstRow() {
        return firstRow;
    }

    final void merge(long firstRow) {
        this.firstRow = firstRow;
        for (int rule = 0; rule < summaries.length; rule++) {
            SpanningJudge.Summary summary = summaries[rule];
            if (summary != null) {
                summary.merge(firstRow, failures[rule]);
            }
        }
    }

    /** Drops the later rows of a merged batch, and counts the rest anew. */
    final void cut(int size) {
        truncate(size);
        checkAgain(size);
    }

    private void checkAgain(int mergedRows) {
        for (int rule = 0; rule < failures.length; rule++) {
            failures[rule].clearFrom(summaries[rule] == null ? 0 : mergedRows);
        }
        checkRows();
        for (int rule = 0; rule < failures.length; rule++) {
            if (summaries[rule] != null) {
                schema.rules().get(rule).judge().judge(this, failures[rule]);
            }
        }
    }
}
