package dev.rowpact.documents.internal.jsonschema;

import static dev.rowpact.documents.internal.jsonschema.Keywords.map;
import static java.util.Objects.requireNonNull;

import dev.rowpact.documents.internal.export.Omissions;
import dev.rowpact.internal.checks.Presence;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.CellJudge;
import dev.rowpact.internal.model.Gathering;
import dev.rowpact.internal.model.Reading;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.patterns.PatternTest;
import dev.rowpact.internal.types.BooleanType;
import dev.rowpact.internal.types.FloatingType;
import dev.rowpact.internal.types.NestedType;
import dev.rowpact.internal.types.NumberType;
import dev.rowpact.internal.types.TemporalType;
import dev.rowpact.internal.types.UserType;
import dev.rowpact.internal.types.ValueType;
import dev.rowpact.spi.rules.AlwaysNullRule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The schemas of a row and of all that is nested in it. */
final class RowSchemas {
    private final Omissions omissions;
    private final Keywords keywords = new Keywords(true);
    private final Map<Schema, String> references = new HashMap<>();
    private final Map<String, Object> definitions = new LinkedHashMap<>();

    RowSchemas(Schema root, Omissions omissions) {
        this.omissions = omissions;
        references.put(root, "#");
    }

    Map<String, Object> definitions() {
        return definitions;
    }

    /** The path starts the names in the omissions. */
    Map<String, Object> object(Schema schema, String path) {
        Map<String, Object> object = described(schema.spec().description());
        Map<String, Object> properties = map();
        Map<String, Object> gathered = map();
        List<String> required = new ArrayList<>();
        boolean closes = schema.spec().layout().rejectsExtraColumns();
        omitUnplaced(schema, path);
        for (BoundColumn column : schema.columns()) {
            if (column.spec().reading().gathering() != null) {
                closes &= gather(schema, column, path, gathered);
                continue;
            }
            properties.put(column.name(), cell(schema, column, path));
            if (refusesNull(schema, column) && !column.spec().mayBeAbsent()) {
                required.add(column.name());
            }
        }
        object.putAll(map("type", "object", "properties", properties));
        if (!gathered.isEmpty()) {
            object.put("patternProperties", gathered);
        }
        if (!required.isEmpty()) {
            object.put("required", required);
        }
        if (closes) {
            object.put("additionalProperties", false);
        }
        return object;
    }

    /** Returns whether the pattern could be written. A named column that matches it would get its rules too. */
    private boolean gather(Schema schema, BoundColumn column, String path, Map<String, Object> into) {
        Gathering gathering = requireNonNull(column.spec().reading().gathering());
        cellRules(schema, column)
                .forEach(rule -> omissions.add(path, rule, "the standard cannot count some of the keys"));
        try {
            if (!gathering.vocabulary().isEmpty() || !into.isEmpty()) {
                throw new Inexpressible("the columns that it gathers are not checked, and extra ones are allowed");
            }
            PatternTest test = PatternTest.of(gathering.pattern(), 0, false);
            if (schema.columns().stream()
                    .anyMatch(other -> other.index() != column.index() && test.test(other.name()))) {
                throw new Inexpressible("its pattern also matches a named column, so its columns are not checked");
            }
            Schema entries = column.innerSchema();
            String inner = path + column.name() + ".";
            omitUnplaced(entries, inner);
            cellRules(entries, entries.columns().get(1))
                    .forEach(rule -> omissions.add(inner, rule, "it is on the names of columns"));
            into.put(
                    keywords.covering(gathering.pattern()),
                    cell(entries, entries.columns().get(0), inner));
            return true;
        } catch (Inexpressible e) {
            omissions.add(path + column.name(), e.why());
            return false;
        }
    }

    private Map<String, Object> cell(Schema schema, BoundColumn column, String path) {
        Map<String, Object> cell = described(column.spec().description());
        Map<String, Object> value = value(schema, column, path);
        List<Object> options = new ArrayList<>(List.of(value));
        List<String> specials = specials(schema, column);
        if (!specials.isEmpty()) {
            options.add(map("enum", specials));
        }
        if (refusesNull(schema, column)) {
            if (!value.containsKey("type") && !value.containsKey("$ref")) {
                add(value, map("not", map("type", "null")));
            }
        } else if (options.size() == 1
                && value.get("type") instanceof String type
                && Collections.disjoint(value.keySet(), List.of("enum", "not", "allOf", "anyOf"))) {
            value.put("type", List.of(type, "null"));
        } else {
            options.add(map("type", "null"));
        }
        cell.putAll(options.size() == 1 ? value : map("anyOf", options));
        Reading reading = column.spec().reading();
        if (column.defaultValue() != null && !reading.sensitive()) {
            cell.put(
                    "default",
                    column.type() instanceof UserType ? requireNonNull(reading.defaultText()) : column.defaultValue());
        }
        if (reading.format() != null) {
            omissions.add(
                    path + column.name(), "its format is left out; the schema has the plain spelling, as output does");
        }
        if (reading.nullTokens() != null && reading.nullTokens().stream().anyMatch(token -> !token.isEmpty())) {
            omissions.add(path + column.name(), "its null tokens are left out; the schema has null, as output does");
        }
        return cell;
    }

    /** The schema of a value that is not null. */
    private Map<String, Object> value(Schema schema, BoundColumn column, String path) {
        Map<String, Object> value = map();
        try {
            value.putAll(
                    column.type() instanceof NestedType nested ? nested(column, nested, path) : JsonTypes.of(column));
        } catch (Inexpressible e) {
            omissions.add(path + column.name(), e.why());
        }
        for (BoundRule rule : cellRules(schema, column)) {
            try {
                add(value, keywordsOf((CellJudge) rule.judge()));
            } catch (Inexpressible e) {
                omissions.add(path, rule, e.why());
            }
        }
        return value;
    }

    private Map<String, Object> keywordsOf(CellJudge judge) throws Inexpressible {
        if (judge.rule() instanceof AlwaysNullRule) {
            return map("not", map());
        }
        Map<String, Object> found = keywords.of(judge.rule(), judge.column());
        ValueType type = judge.column().type();
        if (type instanceof TemporalType && (mentions(found, Keywords::isBound) || !JsonTypes.hasOneSpelling(type))) {
            throw new Inexpressible("the standard cannot compare dates and times");
        }
        return found;
    }

    private Map<String, Object> nested(BoundColumn column, NestedType type, String path) {
        Schema inner = column.innerSchema();
        String innerPath = path + column.name() + ".";
        if (type.kind() == NestedType.Kind.RECORD) {
            return map("$ref", reference(inner, innerPath));
        }
        omitUnplaced(inner, innerPath);
        Map<String, Object> element = cell(inner, inner.columns().get(0), innerPath);
        if (type.kind() != NestedType.Kind.MAP) {
            return type.kind() == NestedType.Kind.SET
                    ? map("type", "array", "items", element, "uniqueItems", true)
                    : map("type", "array", "items", element);
        }
        Map<String, Object> object = map("type", "object", "additionalProperties", element);
        BoundColumn key = inner.columns().get(1);
        if (key.type() instanceof NumberType || key.type() instanceof BooleanType) {
            omissions.add(
                    innerPath + key.name(), "the keys of an object are text, so their type and rules are not checked");
        } else {
            object.put("propertyNames", value(inner, key, innerPath));
        }
        return object;
    }

    private String reference(Schema record, String path) {
        String known = references.get(record);
        if (known != null) {
            return known;
        }
        String stem = record.spec().name().replaceAll("[^A-Za-z0-9_-]", "_");
        String name = stem;
        for (int copy = 2; definitions.containsKey(name); copy++) {
            name = stem + copy;
        }
        references.put(record, "#/$defs/" + name);
        definitions.put(name, true);
        definitions.put(name, object(record, path));
        return "#/$defs/" + name;
    }

    private void omitUnplaced(Schema schema, String path) {
        omissions.addCodeAndLabels(path, schema);
        for (BoundRule rule : schema.rules()) {
            if (rule.declared() != null && !rule.holdsAlways()) {
                omissions.add(path, rule, "the standard has no warnings, tolerances or conditions");
            } else if (rule.declared() != null
                    && !(rule.judge() instanceof CellJudge || rule.judge() instanceof Presence)) {
                omissions.add(
                        path,
                        rule,
                        rule.judge() instanceof SpanningJudge
                                ? "the schema sees one row at a time"
                                : "the standard has no such rule");
            }
        }
    }

    /** NaN and the infinities are written as text. Those that the rules let through are allowed. */
    private static List<String> specials(Schema schema, BoundColumn column) {
        if (!(column.type() instanceof FloatingType type)) {
            return List.of();
        }
        List<CellJudge> judges = cellRules(schema, column).stream()
                .map(rule -> (CellJudge) rule.judge())
                .filter(judge -> judge.test().isKnownAtBuildTime())
                .toList();
        return Stream.of(Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY)
                .filter(special ->
                        judges.stream().allMatch(judge -> judge.test().test(type.fromDouble(special))))
                .map(String::valueOf)
                .toList();
    }

    private static List<BoundRule> cellRules(Schema schema, BoundColumn column) {
        return absolute(schema, column)
                .filter(rule -> rule.judge() instanceof CellJudge)
                .toList();
    }

    /** A default fills a null before the rules see it. */
    private static boolean refusesNull(Schema schema, BoundColumn column) {
        return column.defaultValue() == null
                && absolute(schema, column).anyMatch(rule -> rule.judge() instanceof Presence);
    }

    private static Stream<BoundRule> absolute(Schema schema, BoundColumn column) {
        return schema.rules().stream()
                .filter(rule -> rule.holdsAlways()
                        && rule.judge().columns().size() == 1
                        && rule.judge().columns().get(0).index() == column.index());
    }

    private static void add(Map<String, Object> schema, Map<String, Object> more) {
        if (more.containsKey("allOf") || !Keywords.merge(schema, more)) {
            List<Object> all = new ArrayList<>((List<?>) schema.getOrDefault("allOf", List.of()));
            all.add(more);
            schema.put("allOf", all);
        }
    }

    private static boolean mentions(Object schema, Predicate<String> keyword) {
        if (schema instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .anyMatch(entry -> keyword.test((String) entry.getKey()) || mentions(entry.getValue(), keyword));
        }
        return schema instanceof List<?> list && list.stream().anyMatch(item -> mentions(item, keyword));
    }

    private static Map<String, Object> described(String description) {
        return description.isEmpty() ? map() : map("description", description);
    }
}
