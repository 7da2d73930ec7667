package dev.rowpact.internal.read;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.engine.Feed;
import dev.rowpact.internal.engine.RunSettings;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.RuleInfo;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.model.Settings;
import dev.rowpact.internal.report.Finding;
import dev.rowpact.internal.text.Names;
import dev.rowpact.internal.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Which field of a table each column is in, and what is wrong with the header. */
public final class HeaderMatch {
    private static final int NONE = -1;

    private final Schema schema;
    private final List<String> header;
    private final int[] fields;
    private final boolean[] missing;
    private final BitSet claimed = new BitSet();
    private final Map<Integer, List<Integer>> candidates = new HashMap<>();
    private final List<Finding> findings = new ArrayList<>();
    private boolean rejectsEveryRow;

    HeaderMatch(Schema schema, List<String> header, boolean byPosition, RunSettings settings) {
        this.schema = schema;
        this.header = header;
        this.fields = new int[schema.columns().size()];
        this.missing = new boolean[fields.length];
        Arrays.fill(fields, NONE);
        if (byPosition) {
            for (int field = 0; field < Math.min(fields.length, header.size()); field++) {
                assign(field, field);
            }
        } else {
            matchNames();
        }
        for (BoundColumn column : schema.columns()) {
            if (settings.selects(column.index())) {
                judge(column, byPosition);
            }
        }
        if (schema.spec().layout().ordered()) {
            judgeOrder(settings);
        }
        if (schema.spec().layout().rejectsExtraColumns() && settings.columns() == null) {
            judgeExtras();
        }
    }

    /** The field that holds a column, or -1. */
    int field(int column) {
        return fields[column];
    }

    Feed.Presence presence(int column) {
        return missing[column]
                ? Feed.Presence.MISSING
                : fields[column] == NONE ? Feed.Presence.ABSENT : Feed.Presence.PRESENT;
    }

    List<Finding> findings() {
        return findings;
    }

    boolean rejectsEveryRow() {
        return rejectsEveryRow;
    }

    private void matchNames() {
        Map<String, Integer> exact = new HashMap<>();
        for (BoundColumn column : schema.columns()) {
            exact.put(column.name(), column.index());
        }
        for (int field = 0; field < header.size(); field++) {
            Integer column = exact.get(header.get(field));
            if (column != null) {
                assign(column, field);
            }
        }
        // A loose name that two columns still want belongs to neither.
        Map<String, Integer> loose = new HashMap<>();
        for (BoundColumn column : schema.columns()) {
            if (fields[column.index()] == NONE
                    && loose.putIfAbsent(Names.loose(column.name()), column.index()) != null) {
                loose.put(Names.loose(column.name()), NONE);
            }
        }
        for (int field = 0; field < header.size() && !loose.isEmpty(); field++) {
            Integer column = claimed.get(field) ? null : loose.get(Names.loose(header.get(field)));
            if (column != null && column != NONE) {
                assign(column, field);
            }
        }
    }

    private void assign(int column, int field) {
        fields[column] = fields[column] == NONE ? field : fields[column];
        claimed.set(field);
        candidates.putIfAbsent(column, new ArrayList<>());
        requireNonNull(candidates.get(column)).add(field + 1);
    }

    private void judge(BoundColumn column, boolean byPosition) {
        List<Integer> places = candidates.getOrDefault(column.index(), List.of());
        if (places.size() > 1) {
            rejectsEveryRow = true;
            add(
                    "duplicate-column",
                    column.name(),
                    header.get(fields[column.index()]),
                    "in the header once",
                    "the header has this column " + places.size() + " times, at positions "
                            + Words.list(Settings.texts(places)));
        }
        if (!places.isEmpty()) {
            return;
        }
        List<String> unclaimed = new ArrayList<>();
        for (int field = claimed.nextClearBit(0); field < header.size(); field = claimed.nextClearBit(field + 1)) {
            unclaimed.add(header.get(field));
        }
        String nearest = Names.nearest(column.name(), unclaimed);
        boolean contested = nearest != null && Names.loose(nearest).equals(Names.loose(column.name()));
        if (column.spec().mayBeAbsent() && !contested) {
            return;
        }
        String hint = byPosition
                ? ": it is number " + (column.index() + 1) + ", and the data has "
                        + Words.count(header.size(), "column")
                : contested
                        ? ": " + Words.quoted(requireNonNull(nearest)) + " fits more than one component"
                        : nearest != null
                                ? "; is " + Words.quoted(nearest) + " meant for it?"
                                : unclaimed.isEmpty()
                                        ? ""
                                        : "; the data also has "
                                                + Words.list(unclaimed.stream()
                                                        .map(Words::quoted)
                                                        .toList());
        missing[column.index()] = true;
        rejectsEveryRow = true;
        add("missing-column", column.name(), null, "in the data", "the column is missing" + hint);
    }

    /** Reports the first column that stands before one that is declared ahead of it. */
    private void judgeOrder(RunSettings settings) {
        BoundColumn previous = null;
        for (BoundColumn column : schema.columns()) {
            if (fields[column.index()] != NONE && settings.selects(column.index())) {
                if (previous != null && fields[column.index()] < fields[previous.index()]) {
                    RuleInfo rule = RuleInfo.builtIn("column-order", null, "columns in the declared order");
                    findings.add(new Finding(
                            0,
                            0,
                            rule,
                            column.name(),
                            header.get(fields[column.index()]),
                            "the column stands before " + previous.name() + ", and must come after it"));
                    return;
                }
                previous = column;
            }
        }
    }

    private void judgeExtras() {
        for (int field = claimed.nextClearBit(0); field < header.size(); field = claimed.nextClearBit(field + 1)) {
            findings.add(extraColumn(schema, header.get(field), "column " + (field + 1)));
        }
    }

    static Finding extraColumn(Schema schema, String name, String place) {
        List<String> known = schema.columns().stream().map(BoundColumn::name).toList();
        RuleInfo rule = RuleInfo.builtIn("extra-column", null, "no column beyond the contract's");
        return new Finding(
                0,
                0,
                rule,
                name,
                name,
                place + ", " + Words.quoted(name) + ", is not in the contract" + Names.suggestion(name, known));
    }

    private void add(String rule, String column, @Nullable String value, String description, String message) {
        findings.add(new Finding(0, 0, RuleInfo.builtIn(rule, column, description), column, value, message));
    }
}
