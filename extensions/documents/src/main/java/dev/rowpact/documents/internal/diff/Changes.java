package dev.rowpact.documents.internal.diff;

import dev.rowpact.documents.internal.code.Fingerprints;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.Schema;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Lists the changes between two tables, or between the contents of two nested columns. */
public final class Changes {
    private final Proof forward;
    private final Proof backward;
    private final Paths paths;
    private final Set<List<Schema>> open;

    private Changes(Proof forward, Proof backward, String path, Set<List<Schema>> open) {
        this.forward = forward;
        this.backward = backward;
        this.paths = new Paths(path, forward.source.isOfElements());
        this.open = open;
    }

    public static List<Change> between(Schema older, Schema newer) {
        if (older == newer) {
            return List.of();
        }
        Fingerprints code = Snapshot.fingerprints(older, newer);
        return new Changes(
                        new Proof(older, newer, code, null), new Proof(newer, older, code, null), "", new HashSet<>())
                .list();
    }

    private List<Change> list() {
        List<Change> changes = new ArrayList<>(new TableChanges(forward, backward, paths.table()).list());
        ColumnChanges columns = new ColumnChanges(forward, backward, paths);
        List<Change> ofRules = new RuleChanges(forward, backward, paths, columns).list();
        changes.addAll(columns.list());
        changes.addAll(ofRules);
        for (BoundColumn after : forward.target.columns()) {
            BoundColumn before = forward.pairing.sourceOf(after);
            if (before != null && TypeChange.holdAlike(before, after)) {
                changes.addAll(inside(before, after));
            }
        }
        return changes;
    }

    private List<Change> inside(BoundColumn before, BoundColumn after) {
        List<Schema> contents = List.of(before.innerSchema(), after.innerSchema());
        // A record may hold itself. Its changes are listed as those of a table, and once more as those of nested
        // content.
        if (before.innerSchema() == after.innerSchema() || !open.add(contents)) {
            return List.of();
        }
        List<Change> changes = new Changes(
                        forward.inside(before, after), backward.inside(after, before), paths.of(after), open)
                .list();
        open.remove(contents);
        return changes;
    }
}
