package dev.rowpact.internal.engine;

import dev.rowpact.internal.fix.Fixing;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.report.Change;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.DynamicType;
import dev.rowpact.internal.types.NestedType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Counts a run's corrections, keeps the first, and hands all to the listener. */
final class KeptChanges {
    private final Plan plan;
    private final @Nullable Fixing fixing;
    private final List<Change> kept = new ArrayList<>();
    private long count;
    private boolean logIsLost;

    KeptChanges(Plan plan, RunSettings settings) {
        this.plan = plan;
        this.fixing = settings.fixing();
    }

    void add(Batch batch) {
        for (Change change : batch.changes()) {
            if (count++ < plan.settings().keep()) {
                kept.add(change);
            }
            if (fixing != null && fixing.listener() != null) {
                fixing.listener().accept(change);
            }
        }
    }

    /** The log of a run that is closed before its end never appears. */
    void loseLog() {
        logIsLost = true;
    }

    long count() {
        return count;
    }

    List<Change> kept() {
        return List.copyOf(kept);
    }

    List<String> notes() {
        if (fixing == null) {
            return List.of();
        }
        List<String> notes = new ArrayList<>();
        List<String> nested = plan.schema().columns().stream()
                .filter(column -> column.type() instanceof NestedType && plan.reads(column.index()))
                .map(BoundColumn::name)
                .toList();
        if (!nested.isEmpty()) {
            notes.add("corrections do not apply within " + Words.list(nested));
        }
        if (plan.schema().columns().stream().anyMatch(column -> column.type() instanceof DynamicType)) {
            notes.add("corrections do not apply to columns without a type");
        }
        if (count > kept.size() && fixing.listener() == null && (logIsLost || !fixing.isLogged())) {
            notes.add("made " + Words.count(count - kept.size(), "correction")
                    + " that neither this report nor a log holds; --fix-log keeps them all");
        }
        return notes;
    }
}
