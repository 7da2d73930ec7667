package dev.rowpact.internal.engine;

import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.model.SpanningJudge;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which of a schema's rules run on one table, and the state of those that span rows. */
public final class Plan {
    private final Schema schema;
    private final RunSettings settings;
    private final boolean[] runs;
    private final SpanningJudge.@Nullable State[] states;

    Plan(Schema schema, Feed feed, RunSettings settings) {
        this.schema = schema;
        this.settings = settings;
        this.runs = new boolean[schema.rules().size()];
        this.states = new SpanningJudge.State[runs.length];
        boolean wholeRecords = settings.columns() == null;
        for (BoundColumn column : schema.columns()) {
            wholeRecords &= feed.presence(column.index()) != Feed.Presence.MISSING;
        }
        for (BoundRule rule : schema.rules()) {
            boolean onRecords = rule.judge().needsRecords() || rule.index() == schema.constructorRule();
            runs[rule.index()] = onRecords ? wholeRecords : canRun(rule.judge().columns(), feed);
            if (runs[rule.index()] && rule.judge() instanceof SpanningJudge spanning) {
                states[rule.index()] = spanning.start();
            }
        }
    }

    /** A rule needs all its columns selected and none missing, and is skipped when all of them are absent. */
    private boolean canRun(List<BoundColumn> columns, Feed feed) {
        boolean anyValues = columns.isEmpty();
        for (BoundColumn column : columns) {
            Feed.Presence presence = feed.presence(column.index());
            if (!settings.selects(column.index()) || presence == Feed.Presence.MISSING) {
                return false;
            }
            anyValues |= presence == Feed.Presence.PRESENT || column.defaultValue() != null;
        }
        return anyValues;
    }

    public Schema schema() {
        return schema;
    }

    public boolean selects(int column) {
        return settings.selects(column);
    }

    public boolean runs(int rule) {
        return runs[rule];
    }

    SpanningJudge.@Nullable State state(int rule) {
        return states[rule];
    }
}
