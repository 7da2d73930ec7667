package dev.rowpact.documents.internal.diff;

import dev.rowpact.internal.checks.Comparison;
import dev.rowpact.internal.checks.Presence;
import dev.rowpact.internal.keys.Uniqueness;
import dev.rowpact.internal.model.CellJudge;
import dev.rowpact.internal.model.ContractSpec;
import dev.rowpact.internal.model.Layout;
import dev.rowpact.internal.text.Words;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists the changes that belong to no column and no rule. */
record TableChanges(Proof forward, Proof backward, String path) {
    List<Change> list() {
        List<Change> changes = new ArrayList<>();
        if (forward.source.isOfElements()) {
            return changes;
        }
        ContractSpec before = forward.source.spec();
        ContractSpec after = forward.target.spec();
        if (!forward.isNested()) {
            addLabel(changes, "name", before.name(), after.name());
            addLabel(changes, "version", before.version(), after.version());
            addLabel(changes, "description", before.description(), after.description());
            for (String difference :
                    Dialects.differences(Dialects.settings(forward.source), Dialects.settings(forward.target))) {
                String reason = "files may be read differently";
                changes.add(new Change(path, "in the dialect, " + difference, reason, reason));
            }
            addEmptyRows(changes);
        }
        if (before.layout().rejectsExtraColumns() != after.layout().rejectsExtraColumns()) {
            changes.add(new Change(
                    path,
                    "extra columns are now " + (after.layout().rejectsExtraColumns() ? "rejected" : "allowed"),
                    new HeaderProof(forward).ofExtraColumns(),
                    new HeaderProof(backward).ofExtraColumns()));
        }
        addOrder(changes, before.layout(), after.layout());
        addConstructor(changes, before.explicitConstructor(), after.explicitConstructor());
        return changes;
    }

    private void addLabel(List<Change> changes, String label, String before, String after) {
        if (!before.equals(after)) {
            changes.add(Change.harmless(
                    path,
                    before.isEmpty()
                            ? "added the " + label + " " + Words.quoted(after)
                            : after.isEmpty()
                                    ? "removed the " + label + " " + Words.quoted(before)
                                    : "the " + label + " " + Words.quoted(before) + " became " + Words.quoted(after)));
        }
    }

    private void addEmptyRows(List<Change> changes) {
        boolean kept = forward.target.keepsEmptyRows();
        if (kept != forward.source.keepsEmptyRows()) {
            changes.add(new Change(
                    path,
                    "a row of empty cells is now " + (kept ? "data" : "skipped"),
                    ofEmptyRows(forward),
                    ofEmptyRows(backward)));
        }
    }

    private static @Nullable String ofEmptyRows(Proof proof) {
        if (proof.target.keepsEmptyRows()) {
            return "data may have such rows, which were not checked";
        }
        boolean counts = proof.target.rules().stream()
                .filter(proof::canReject)
                .anyMatch(rule -> rule.info().mostly() < 1
                        || !(rule.judge() instanceof CellJudge
                                || rule.judge() instanceof Presence
                                || rule.judge() instanceof Comparison
                                || rule.judge() instanceof Uniqueness));
        return counts ? "a rule may have counted such rows" : null;
    }

    private void addOrder(List<Change> changes, Layout before, Layout after) {
        List<String> parts = new ArrayList<>();
        if (before.ordered() != after.ordered()) {
            parts.add(after.ordered() ? "columns must now be in order" : "columns may now be in any order");
        }
        if (before.byPosition() != after.byPosition()) {
            parts.add("columns are now matched by " + (after.byPosition() ? "position" : "name"));
        }
        if (!forward.pairing.keepsOrder(forward.target.columns())) {
            parts.add("the columns were reordered");
        }
        Change change = new Change(
                path,
                parts.isEmpty() ? "columns have other positions" : String.join("; ", parts),
                new HeaderProof(forward).ofOrder(),
                new HeaderProof(backward).ofOrder());
        if (!parts.isEmpty() || change.breaks()) {
            changes.add(change);
        }
    }

    private void addConstructor(List<Change> changes, boolean before, boolean after) {
        String producers =
                after && !(before && forward.buildsAlike()) ? "the constructor may refuse rows that passed" : null;
        String consumers =
                before && !(after && backward.buildsAlike()) ? "rows that the constructor refused may now pass" : null;
        if (producers != null || consumers != null) {
            String description = !before
                    ? "a constructor was added"
                    : !after
                            ? "the constructor was removed"
                            : forward.hasSameConstructor()
                                    ? "the constructor gets other values"
                                    : "the constructor's code is not known to be the same";
            changes.add(new Change(path, description, producers, consumers));
        }
    }
}
