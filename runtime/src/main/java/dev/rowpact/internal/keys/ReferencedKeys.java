package dev.rowpact.internal.keys;

import dev.rowpact.internal.files.Workspace;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.model.SpanningJudge;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The keys that the tables of one run refer to. A table's survey gathers those that are wanted of it. */
public final class ReferencedKeys {
    /** The values of one key of one table. */
    public static final class Keys {
        private final List<String> components;
        private final KeySet values;
        private int referrers;
        private boolean whole;

        private Keys(List<String> components, Workspace workspace) {
            this.values = new KeySet(workspace);
            this.components = components;
        }

        public List<BoundColumn> columnsIn(Schema schema) {
            return ReferencedKeys.columnsIn(schema, components);
        }

        public SpanningJudge.Summary newSurvey(Schema schema) {
            return values.newAdder(columnsIn(schema));
        }

        public void setWhole(boolean whole) {
            this.whole = whole;
            if (whole) {
                values.endAdding();
            }
        }

        boolean isWhole() {
            return whole;
        }

        SpanningJudge.Summary newChecker(List<BoundColumn> columns) {
            return values.newChecker(columns);
        }

        void addReferrer() {
            referrers++;
        }

        /** The keys outlive the run of their own table, until the last rule that refers to them has ended. */
        void removeReferrer() {
            if (--referrers == 0) {
                values.close();
            }
        }
    }

    private final Map<String, Map<List<String>, Keys>> byRecord = new HashMap<>();
    private final List<Workspace> workspaces = new ArrayList<>();

    /** Takes the qualified names of the records whose tables are in the run. */
    public ReferencedKeys(Collection<String> records) {
        for (String record : records) {
            byRecord.put(record, new HashMap<>());
        }
    }

    /** Tables that ask for the same budget and folder share them. */
    public Workspace share(Workspace asked) {
        for (Workspace workspace : workspaces) {
            if (workspace.isLike(asked)) {
                return workspace;
            }
        }
        workspaces.add(asked);
        return asked;
    }

    public Collection<Keys> wantedOf(Schema schema) {
        return byRecord.getOrDefault(schema.spec().record(), Map.of()).values();
    }

    /** Null if the record's table is not in the run. */
    @Nullable
    Keys want(String record, List<String> components, Workspace workspace) {
        Map<List<String>, Keys> wanted = byRecord.get(record);
        return wanted == null ? null : wanted.computeIfAbsent(components, unused -> new Keys(components, workspace));
    }

    public static List<BoundColumn> columnsIn(Schema schema, List<String> components) {
        return components.stream()
                .map(name -> schema.columns().stream()
                        .filter(column -> column.spec().component().equals(name))
                        .findFirst()
                        .orElseThrow(
                                () -> new IllegalStateException(schema.spec().name() + " no longer has the key " + name
                                        + "; compile the contracts that refer to it again")))
                .toList();
    }
}
