package dev.rowpact.internal.read;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.engine.Feed;
import dev.rowpact.internal.engine.RunSettings;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.Gathering;
import dev.rowpact.internal.model.RuleInfo;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.model.Settings;
import dev.rowpact.internal.report.Finding;
import dev.rowpact.internal.spelling.Cast;
import dev.rowpact.internal.text.Names;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.DynamicType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Which field of a table each column is in, and what is wrong with the header. */
public final class HeaderMatch {
    private static final int NONE = -1;

    private final Schema schema;
    private final RunSettings settings;
    private final List<@Nullable String> header;
    private final int[] fields;
    private final boolean[] missing;
    private final BitSet claimed = new BitSet();
    private final Map<Integer, List<Integer>> places = new HashMap<>();
    private final Map<Integer, int[]> gathered = new HashMap<>();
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
        // Rows of keys have gathered their cells already.
        List<BoundColumn> single = new ArrayList<>(schema.columns());
        single.removeIf(column -> column.spec().reading().gathering() != null && reader.otherKeysField() < 0);
        if (byPosition) {
            for (int field = 0, next = 0; field < reader.width() && next < single.size(); field++) {
                if (header.get(field) != null) {
                    assign(single.get(next++).index(), field);
                }
            }
        } else {
            matchNames(header.subList(0, reader.width()), single);
        }
        for (BoundColumn column : schema.columns()) {
            Gathering gathering = column.spec().reading().gathering();
            if (gathering != null && reader.otherKeysField() < 0) {
                gather(column, gathering.matcher(settings.context()), reader.width());
            }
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

    List<Finding> findings(RowReader reader, long rows) {
        List<Finding> findings = new ArrayList<>(ofColumns);
        if (schema.spec().layout().ordered() && !(reader.otherKeysField() >= 0 && ignoresKeyOrder())) {
            judgeOrder(reader, rows, findings);
        }
        if (schema.spec().layout().rejectsExtraColumns() && settings.columns() == null) {
            unclaimed(reader.header(rows)).forEach(name -> findings.add(extraColumn(schema, name)));
        }
        return findings;
    }

    public static Finding extraColumn(Schema schema, String name) {
        RuleInfo rule = RuleInfo.builtIn("extra-column", null, "no column beyond the contract's");
        String subject = name.isBlank() ? "a column without a name" : "the column " + Words.quoted(name);
        return new Finding(
                0,
                0,
                rule,
                name,
                name,
                subject + " is not in the contract"
                        + Names.suggestion(
                                name,
                                schema.columns().stream().map(BoundColumn::name).toList()));
    }

    /** The fields that hold a column: one, or all that it gathers. */
    int[] fields(int column) {
        return gathered.getOrDefault(column, fields[column] == NONE ? new int[0] : new int[] {fields[column]});
    }

    boolean isClaimed(int field) {
        return claimed.get(field);
    }

    boolean gathers(int column) {
        return gathered.containsKey(column);
    }

    private void gather(BoundColumn column, Predicate<String> matcher, int width) {
        int[] found = IntStream.range(0, width)
                .filter(field -> !claimed.get(field)
                        && header.get(field) != null
                        && matcher.test(Words.strip(header.get(field))))
                .toArray();
        Set<@Nullable String> names = new HashSet<>();
        for (int field : found) {
            claimed.set(field);
            if (!names.add(Words.strip(header.get(field)))) {
                add(
                        "duplicate-column",
                        String.valueOf(header.get(field)),
                        header.get(field),
                        "in the header once",
                        "the header has this column more than once");
            }
        }
        if (found.length > 0) {
            assign(column.index(), found[0]);
            gathered.put(column.index(), found);
        }
    }

    private void matchNames(List<@Nullable String> names, List<BoundColumn> columns) {
        Map<String, Integer> exact = new HashMap<>();
        for (BoundColumn column : columns) {
            exact.put(column.name(), column.index());
        }
        for (int field = 0; field < names.size(); field++) {
            String name = names.get(field);
            Integer column =
                    name == null ? null : exact.getOrDefault(name, exact.get(DynamicType.columnName(name, field)));
            if (column != null) {
                assign(column, field);
            }
        }
        // A loose name that two columns still want belongs to neither.
        Map<String, Integer> loose = new HashMap<>();
        for (BoundColumn column : columns) {
            if (fields[column.index()] == NONE
                    && column.spec().matchesLoosely()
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

    List<String> unclaimed(List<@Nullable String> names) {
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
        List<String> unclaimed =
                unclaimed(header).stream().filter(name -> !name.isBlank()).toList();
        String nearest = Names.nearest(column.name(), unclaimed);
        boolean contested = nearest != null
                && column.spec().matchesLoosely()
                && Names.loose(nearest).equals(Names.loose(column.name()));
        // A header with none of the columns was misread or is another table's, and would pass with nothing checked.
        if (column.spec().mayBeAbsent() && !contested && !claimed.isEmpty()) {
            return;
        }
        Gathering gathering = column.spec().reading().gathering();
        String hint = gathering != null
                ? ": no name " + gathering.describe()
                : byPosition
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

    private boolean ignoresKeyOrder() {
        return schema.columns().stream()
                .allMatch(column -> column.format() instanceof Cast cast && cast.ignoresKeyOrder());
    }

    /** Reports the first column that stands before one that is declared ahead of it. */
    private void judgeOrder(RowReader reader, long rows, List<Finding> findings) {
        BoundColumn previous = null;
        for (BoundColumn column : schema.columns()) {
            int field = fields[column.index()];
            if (field != NONE && reader.position(field, rows) >= 0 && settings.selects(column.index())) {
                if (previous != null
                        && reader.position(field, rows) < reader.position(fields[previous.index()], rows)) {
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
