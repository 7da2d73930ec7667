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
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Which field of a table each column is in, and what is wrong with the header. */
final class HeaderMatch {
    private static final int NONE = -1;

    private final Schema schema;
    private final RunSettings settings;
    private final List<@Nullable String> header;
    private final int[] fields;
    private final boolean[] missing;
    private final BitSet claimed = new BitSet();
    private final Map<Integer, List<Integer>> places = new HashMap<>();
    private final List<Finding> ofColumns = new ArrayList<>();

    HeaderMatch(ReadRequest request, RowReader reader) {
        this.schema = request.schema();
        this.settings = request.settings();
        this.header = reader.header();
        this.fields = new int[schema.columns().size()];
        this.missing = new boolean[fields.length];
        Arrays.fill(fields, NONE);
        boolean byPosition = Objects.requireNonNullElse(
                reader.matchesByPosition(), schema.spec().layout().byPosition());
        if (byPosition) {
            for (int field = 0, column = 0; field < reader.width() && column < fields.length; field++) {
                if (header.get(field) != null) {
                    assign(column++, field);
                }
            }
        } else {
            matchNames(header.subList(0, reader.width()));
        }
        for (BoundColumn column : schema.columns()) {
            if (settings.selects(column.index())) {
                judge(column, byPosition);
            }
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

    boolean rejectsEveryRow() {
        return !ofColumns.isEmpty();
    }

    List<Finding> findings(RowReader reader) {
        List<Finding> findings = new ArrayList<>(ofColumns);
        if (schema.spec().layout().ordered()) {
            judgeOrder(reader, findings);
        }
        if (schema.spec().layout().rejectsExtraColumns() && settings.columns() == null) {
            List<String> known =
                    schema.columns().stream().map(BoundColumn::name).toList();
            RuleInfo rule = RuleInfo.builtIn("extra-column", null, "no column beyond the contract's");
            for (String name : unclaimed(reader.header())) {
                String subject = name.isBlank() ? "a column without a name" : "the column " + Words.quoted(name);
                findings.add(new Finding(
                        0, 0, rule, name, name, subject + " is not in the contract" + Names.suggestion(name, known)));
            }
        }
        return findings;
    }

    private void matchNames(List<@Nullable String> names) {
        Map<String, Integer> exact = new HashMap<>();
        for (BoundColumn column : schema.columns()) {
            exact.put(column.name(), column.index());
        }
        for (int field = 0; field < names.size(); field++) {
            Integer column = exact.get(names.get(field));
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
        for (int field = 0; field < names.size() && !loose.isEmpty(); field++) {
            String name = names.get(field);
            Integer column = name == null || claimed.get(field) ? null : loose.get(Names.loose(name));
            if (column != null && column != NONE) {
                assign(column, field);
            }
        }
    }

    private void assign(int column, int field) {
        fields[column] = fields[column] == NONE ? field : fields[column];
        claimed.set(field);
        places.putIfAbsent(column, new ArrayList<>());
        requireNonNull(places.get(column)).add(field + 1);
    }

    private List<String> unclaimed(List<@Nullable String> names) {
        List<String> unclaimed = new ArrayList<>();
        for (int field = claimed.nextClearBit(0); field < names.size(); field = claimed.nextClearBit(field + 1)) {
            String name = names.get(field);
            if (name != null) {
                unclaimed.add(name);
            }
        }
        return unclaimed;
    }

    private void judge(BoundColumn column, boolean byPosition) {
        List<Integer> found = places.getOrDefault(column.index(), List.of());
        if (found.size() > 1) {
            add(
                    "duplicate-column",
                    column.name(),
                    header.get(fields[column.index()]),
                    "in the header once",
                    "the header has this column " + found.size() + " times, at positions "
                            + Words.list(Settings.texts(found)));
        }
        if (!found.isEmpty()) {
            return;
        }
        List<String> unclaimed = unclaimed(header);
        String nearest = Names.nearest(column.name(), unclaimed);
        boolean contested = nearest != null && Names.loose(nearest).equals(Names.loose(column.name()));
        if (column.spec().mayBeAbsent() && !contested) {
            return;
        }
        String hint = byPosition
                ? ": it is number " + (column.index() + 1) + ", and the data has "
                        + Words.count(claimed.cardinality(), "column")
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
        add("missing-column", column.name(), null, "in the data", "the column is missing" + hint);
    }

    /** Reports the first column that stands before one that is declared ahead of it. */
    private void judgeOrder(RowReader reader, List<Finding> findings) {
        BoundColumn previous = null;
        for (BoundColumn column : schema.columns()) {
            int field = fields[column.index()];
            if (field != NONE && reader.position(field) >= 0 && settings.selects(column.index())) {
                if (previous != null && reader.position(field) < reader.position(fields[previous.index()])) {
                    RuleInfo rule = RuleInfo.builtIn("column-order", null, "columns in the declared order");
                    findings.add(new Finding(
                            0,
                            0,
                            rule,
                            column.name(),
                            header.get(field),
                            "the column stands before " + previous.name() + ", and must come after it"));
                    return;
                }
                previous = column;
            }
        }
    }

    private void add(String rule, String column, @Nullable String value, String description, String message) {
        ofColumns.add(new Finding(0, 0, RuleInfo.builtIn(rule, column, description), column, value, message));
    }
}
