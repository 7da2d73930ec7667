package dev.rowpact.documents.internal.infer;

import dev.rowpact.Source;
import dev.rowpact.internal.Bridge;
import dev.rowpact.internal.read.CellKind;
import dev.rowpact.internal.read.RawRows;
import dev.rowpact.internal.read.RawTable;
import dev.rowpact.internal.text.Names;
import dev.rowpact.internal.text.Words;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One reading of all the sources, which finds their columns and what each can be read as. */
final class TableSurvey {
    private static final int SHOWN_ROWS = 10_000;

    /** A column, under the name that it was first seen with. */
    static final class Column {
        final String header;
        final ValueSurvey values = new ValueSurvey();
        final BitSet batches = new BitSet();

        Column(String header) {
            this.header = header;
        }
    }

    final Habits habits = new Habits();
    final List<Column> columns = new ArrayList<>();
    /** The rows of each source that are not malformed. */
    final List<Long> rows = new ArrayList<>();

    boolean sampled;
    /** Why the names cannot tell the columns apart, or null. */
    @Nullable
    String byPosition;

    private final Map<String, Column> byName = new HashMap<>();
    private final JsonSurvey json;
    private final long mostRows;
    private @Nullable List<String> firstHeader;

    private TableSurvey(long mostRows, Set<List<@Nullable String>> maps) {
        this.mostRows = mostRows;
        this.json = new JsonSurvey(maps, habits);
    }

    static TableSurvey of(List<Supplier<Source>> batches, long mostRows) {
        Set<List<@Nullable String>> maps = new HashSet<>();
        while (true) {
            TableSurvey survey = new TableSurvey(mostRows, maps);
            batches.forEach(survey::read);
            // Only all the keys show that objects are maps, and their values must then be surveyed as one.
            List<List<@Nullable String>> found = survey.places()
                    .flatMap(place -> Stream.ofNullable(place.objects))
                    .filter(ObjectSurvey::shouldBeMap)
                    .map(objects -> objects.path)
                    .toList();
            if (!maps.addAll(found)) {
                survey.places().forEach(place -> {
                    if (place.scalars != null && place.scalars.tell(survey.habits)) {
                        survey.habits.nullTokens.addAll(place.nullWords.keySet());
                    }
                });
                return survey;
            }
        }
    }

    long rowsWith(Column column) {
        return column.batches.stream().mapToLong(rows::get).sum();
    }

    private Stream<ValueSurvey> places() {
        return columns.stream().flatMap(column -> column.values.withParts());
    }

    private void read(Supplier<Source> source) {
        long[] sound = {0};
        List<@Nullable Column> fields;
        try (RawTable table = Bridge.get().openRaw(source.get())) {
            habits.options = table.options().withStrict(false);
            habits.semicolons |= table.isSeparatedBySemicolons();
            int objectField = table.objectField();
            fields = objectField >= 0
                    ? List.of()
                    : match(table.header(), source.get().name());
            sampled |= table.read(mostRows, (block, row) -> {
                if (block.fault(row) != null) {
                    return;
                }
                sound[0]++;
                if (objectField >= 0 && block.kind(block.cell(row, objectField)) != CellKind.NULL) {
                    json.addRow(
                            block,
                            block.cell(row, objectField),
                            key -> present(byName.computeIfAbsent(key, this::add)).values);
                }
                for (int field = 0; field < fields.size(); field++) {
                    addCell(block, block.cell(row, field), fields.get(field));
                }
            });
            rows.add(sound[0]);
            if (!table.isSheet()) {
                return;
            }
        }
        findShownCodes(source.get(), fields);
    }

    private void addCell(RawRows block, int cell, @Nullable Column column) {
        byte kind = block.kind(cell);
        if (column == null || kind == CellKind.NULL) {
            return;
        }
        if (kind == CellKind.NESTED) {
            json.addCell(block, cell, column.header, column.values);
        } else if (kind == CellKind.FAULTY) {
            column.values.addFaulty(block.text(cell));
        } else if (block.isAllUtf8() || block.isUtf8(cell)) {
            column.values.addScalar(block.text(cell), kind, habits);
        } else {
            column.values.addBroken();
            column.values.hasRawBytes |= kind == CellKind.TEXT;
        }
    }

    /** A sheet stores 00123 as the number 123 with a format. */
    private void findShownCodes(Source source, List<@Nullable Column> fields) {
        try (RawTable table = Bridge.get().openRaw(source)) {
            table.showAsText();
            table.read(Math.min(mostRows, SHOWN_ROWS), (block, row) -> {
                for (int field = 0; field < fields.size(); field++) {
                    Column column = fields.get(field);
                    int cell = block.cell(row, field);
                    if (column != null && column.values.scalars != null && CellKind.isNumber(block.kind(cell))) {
                        column.values.scalars.addShown(block.text(cell));
                    }
                }
            });
        }
    }

    /** The column of each field. */
    private List<@Nullable Column> match(List<@Nullable String> header, String source) {
        List<String> names = header.stream().filter(Objects::nonNull).toList();
        String unusable = whyUnusable(names);
        if (!rows.isEmpty() && (unusable != null || byPosition != null) && !names.equals(firstHeader)) {
            throw new IllegalArgumentException(source + " has other columns than the first source, and they cannot be"
                    + " matched by name, since " + Objects.requireNonNullElse(unusable, byPosition));
        }
        firstHeader = rows.isEmpty() ? names : firstHeader;
        byPosition = unusable;
        Set<String> own = new HashSet<>(names);
        Map<String, Column> looselyNamed = new HashMap<>();
        columns.stream()
                .filter(column -> !own.contains(column.header))
                .forEach(column -> looselyNamed.put(Names.loose(column.header), column));
        List<@Nullable Column> fields = new ArrayList<>();
        for (String name : header) {
            if (name == null) {
                fields.add(null);
                continue;
            }
            String key = unusable != null || Words.strip(name).isEmpty() ? "\0" + fields.size() : name;
            fields.add(present(byName.computeIfAbsent(key, any -> {
                Column similar = looselyNamed.remove(Names.loose(name));
                return similar != null ? similar : add(name);
            })));
        }
        return fields;
    }

    private static @Nullable String whyUnusable(List<String> names) {
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (!Words.strip(name).isEmpty() && !seen.add(Normalizer.normalize(name, Normalizer.Form.NFC))) {
                return "the header has " + Words.quoted(name) + " more than once";
            }
        }
        return seen.isEmpty() ? "there is no header" : null;
    }

    private Column add(String header) {
        Column column = new Column(header);
        columns.add(column);
        return column;
    }

    private Column present(Column column) {
        column.batches.set(rows.size());
        return column;
    }
}
