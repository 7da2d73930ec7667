package dev.rowpact.documents.internal.odcs;

import static dev.rowpact.documents.internal.jsonschema.Keywords.map;

import dev.rowpact.documents.internal.export.Omissions;
import dev.rowpact.documents.internal.jsonschema.Inexpressible;
import dev.rowpact.documents.internal.jsonschema.Keywords;
import dev.rowpact.internal.checks.Presence;
import dev.rowpact.internal.formats.DeclaredFormat;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.CellJudge;
import dev.rowpact.internal.model.CellRule;
import dev.rowpact.internal.model.ColumnSpec;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.spi.rules.AlwaysNullRule;
import dev.rowpact.spi.rules.PrimaryKeyRule;
import dev.rowpact.spi.rules.ReferencesRule;
import dev.rowpact.spi.rules.RowCountRule;
import dev.rowpact.spi.rules.TrimmedRule;
import dev.rowpact.spi.rules.UniqueRule;
import java.math.BigDecimal;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Map;

/** Writes each rule of one object as a flag, an option of a type, a relationship or a quality rule. */
final class RuleWriter {
    private static final String NO_SUCH_RULE = "the standard has no such rule";
    private static final String NO_TOLERANCE =
            "the standard cannot make this rule a warning, or tolerate a share of failures";
    private static final Map<String, String> OPTIONS = Map.of(
            "string", "(min|max)Length|pattern",
            "integer", "(m|exclusiveM)(in|ax)imum|multipleOf",
            "number", "(m|exclusiveM)(in|ax)imum|multipleOf",
            "date", "(m|exclusiveM)(in|ax)imum",
            "time", "(m|exclusiveM)(in|ax)imum",
            "timestamp", "(m|exclusiveM)(in|ax)imum",
            "array", "(min|max|unique)Items",
            "object", "(min|max)Properties|required");

    private final Schema schema;
    private final Element table;
    private final List<Element> columns;
    private final boolean nested;
    private final Keywords keywords = new Keywords(false);
    private boolean hasPrimaryKey;

    RuleWriter(Schema schema, Element table, List<Element> columns, boolean nested) {
        this.schema = schema;
        this.table = table;
        this.columns = columns;
        this.nested = nested;
    }

    void writeAll(String path, Omissions omissions) {
        for (BoundRule rule : schema.rules()) {
            try {
                if (rule.declared() != null) {
                    write(rule, rule.declared().definition());
                }
            } catch (Inexpressible e) {
                omissions.add(path, rule, e.why());
            }
        }
    }

    private void write(BoundRule rule, RuleDefinition definition) throws Inexpressible {
        require(rule.condition() == null, "the standard has no conditions");
        require(!nested || !(rule.judge() instanceof SpanningJudge), "it spans rows, and is in a nested record");
        List<Element> on = rule.judge().columns().stream()
                .map(column -> columns.get(column.index()))
                .toList();
        require(
                rule.judge().columns().stream()
                        .allMatch(column -> column.spec().reading().gathering() == null),
                "its columns are left out");
        if (rule.judge() instanceof CellJudge cell) {
            writeCell(rule, cell, on.get(0));
        } else if (rule.judge() instanceof Presence && rule.holdsAlways()) {
            on.get(0).keys.put("required", true);
        } else if (rule.judge() instanceof Presence) {
            on.get(0).quality.add(tolerating(rule, Metric.NULL_VALUES, map()));
        } else if (definition instanceof UniqueRule || definition instanceof PrimaryKeyRule) {
            writeKey(rule, definition instanceof PrimaryKeyRule, on);
        } else if (definition instanceof RowCountRule count) {
            if (count.min() > 0) {
                table.quality.add(quality(rule, Metric.ROW_COUNT, map(), Limit.Operator.AT_LEAST, count.min(), false));
            }
            if (count.max() < Long.MAX_VALUE) {
                table.quality.add(quality(rule, Metric.ROW_COUNT, map(), Limit.Operator.AT_MOST, count.max(), false));
            }
        } else if (definition instanceof MetricRule metric) {
            writeMetric(rule, metric, on);
        } else if (definition instanceof ReferencesRule reference) {
            writeReference(rule, reference, on);
        } else {
            throw new Inexpressible(NO_SUCH_RULE);
        }
    }

    private void writeCell(BoundRule rule, CellJudge cell, Element property) throws Inexpressible {
        if (cell.rule() instanceof AlwaysNullRule && !nested) {
            Object share = BigDecimal.valueOf(rule.info().mostly()).movePointRight(2);
            property.quality.add(quality(rule, Metric.NULL_VALUES, map(), Limit.Operator.AT_LEAST, share, true));
            return;
        }
        for (Map.Entry<String, CellRule> format : TextOptions.FORMATS.entrySet()) {
            if (format.getValue().equals(cell.rule())
                    && rule.holdsAlways()
                    && Keywords.merge(property.options, map("format", format.getKey()))) {
                return;
            }
        }
        require(!(cell.rule() instanceof TrimmedRule), "the standard cannot see the spaces that reading drops");
        Map<String, Object> found = spelt(keywords.of(cell.rule(), cell.column()), cell.column());
        String allowed = OPTIONS.getOrDefault(String.valueOf(property.keys.get("logicalType")), "");
        boolean areOptions = !found.isEmpty() && found.keySet().stream().allMatch(key -> key.matches(allowed));
        if (areOptions && rule.holdsAlways() && Keywords.merge(property.options, found)) {
            return;
        }
        require(
                !areOptions || found.containsKey("pattern"),
                rule.holdsAlways() ? "the property has such an option already" : NO_TOLERANCE);
        Map<String, Object> arguments = arguments(found);
        boolean isMissing = arguments.containsKey("missingValues");
        if (isMissing || rule.info().mostly() < 1) {
            require(isRequired(cell.column()), "the standard would count this column's nulls too");
            require(!nested || rule.info().mostly() == 1, NO_TOLERANCE);
        }
        property.quality.add(tolerating(rule, isMissing ? Metric.MISSING_VALUES : Metric.INVALID_VALUES, arguments));
    }

    private void writeKey(BoundRule rule, boolean primary, List<Element> on) throws Inexpressible {
        require(
                rule.info().mostly() == 1 || rule.judge().columns().stream().allMatch(this::isRequired),
                "the standard would count rows with nulls too");
        if (primary && rule.holdsAlways() && !hasPrimaryKey) {
            hasPrimaryKey = true;
            for (int i = 0; i < on.size(); i++) {
                on.get(i).keys.putAll(map("primaryKey", true, "primaryKeyPosition", i + 1));
            }
        } else if (on.size() == 1 && rule.holdsAlways()) {
            on.get(0).keys.put("unique", true);
        } else {
            (on.size() == 1 ? on.get(0) : table).quality.add(tolerating(rule, Metric.DUPLICATE_VALUES, keyOf(on)));
        }
    }

    private void writeMetric(BoundRule rule, MetricRule metric, List<Element> on) throws Inexpressible {
        Map<String, Object> arguments = keyOf(on);
        for (CellRule test : metric.tests()) {
            BoundColumn column = rule.judge().columns().get(0);
            require(Keywords.merge(arguments, arguments(spelt(keywords.of(test, column), column))), NO_SUCH_RULE);
        }
        if (metric.metric() == Metric.MISSING_VALUES) {
            arguments.putIfAbsent("missingValues", List.of());
        }
        (on.size() == 1 ? on.get(0) : table)
                .quality.add(quality(
                        rule,
                        metric.metric(),
                        arguments,
                        metric.limit().operator(),
                        metric.limit().written(),
                        metric.percent()));
    }

    private void writeReference(BoundRule rule, ReferencesRule reference, List<Element> on) throws Inexpressible {
        require(reference.record().equals(schema.spec().record()), "the other table is not in this document");
        require(rule.holdsAlways(), NO_TOLERANCE);
        List<String> components =
                schema.spec().columns().stream().map(ColumnSpec::component).toList();
        List<Element> key = reference.columns().stream()
                .map(name -> columns.get(components.indexOf(name)))
                .toList();
        table.relationships.add(map(
                "from",
                on.stream().map(this::pathTo).toList(),
                "to",
                key.stream().map(this::pathTo).toList()));
    }

    /** The short form takes only simple names. */
    private String pathTo(Element property) {
        String shorthand = table.keys.get("name") + "." + property.keys.get("name");
        if (shorthand.matches("[A-Za-z_]\\w*\\.[A-Za-z_]\\w*")) {
            return shorthand;
        }
        table.keys.putIfAbsent("id", "table");
        property.keys.putIfAbsent("id", "column_" + (columns.indexOf(property) + 1));
        return "schema/" + table.keys.get("id") + "/properties/" + property.keys.get("id");
    }

    private boolean isRequired(BoundColumn column) {
        return schema.rules().stream()
                .anyMatch(rule -> rule.holdsAlways()
                        && rule.judge() instanceof Presence presence
                        && presence.column().index() == column.index());
    }

    private static Map<String, Object> keyOf(List<Element> on) {
        return on.size() > 1
                ? map(
                        "properties",
                        on.stream().map(part -> part.keys.get("name")).toList())
                : map();
    }

    private static Map<String, Object> arguments(Map<String, Object> found) throws Inexpressible {
        require(found.size() == 1, NO_SUCH_RULE);
        if (found.get("not") instanceof Map<?, ?> refused && refused.get("enum") instanceof List<?> values) {
            return map("missingValues", values);
        }
        require(found.containsKey("enum") || found.containsKey("pattern"), NO_SUCH_RULE);
        return found.get("enum") instanceof List<?> values ? map("validValues", values) : found;
    }

    /** Dates and times are written in their column's format, which reading tries first. */
    private static Map<String, Object> spelt(Map<?, ?> found, BoundColumn column) {
        Map<String, Object> spelt = map();
        found.forEach((key, value) -> spelt.put((String) key, speltValue(value, column)));
        return spelt;
    }

    private static Object speltValue(Object value, BoundColumn column) {
        if (value instanceof Map<?, ?> inner) {
            return spelt(inner, column);
        }
        if (value instanceof List<?> values) {
            return values.stream().map(one -> speltValue(one, column)).toList();
        }
        DeclaredFormat format = column.format();
        return value instanceof TemporalAccessor
                        && format != null
                        && column.spec().reading().format() != null
                ? format.spell(value)
                : value;
    }

    private static Map<String, Object> tolerating(BoundRule rule, Metric metric, Map<String, Object> arguments) {
        BigDecimal percent = BigDecimal.ONE
                .subtract(BigDecimal.valueOf(rule.info().mostly()))
                .movePointRight(2);
        return percent.signum() == 0
                ? quality(rule, metric, arguments, Limit.Operator.EQUAL, 0, false)
                : quality(rule, metric, arguments, Limit.Operator.AT_MOST, percent, true);
    }

    private static Map<String, Object> quality(
            BoundRule rule,
            Metric metric,
            Map<String, Object> arguments,
            Limit.Operator operator,
            Object limit,
            boolean percent) {
        Map<String, Object> quality = map("metric", metric.key);
        quality.putAll(arguments.isEmpty() ? Map.of() : map("arguments", arguments));
        quality.put(operator.key, limit);
        quality.putAll(percent ? map("unit", "percent") : Map.of());
        quality.putAll(rule.info().isError() ? Map.of() : map("severity", "warning"));
        return quality;
    }

    private static void require(boolean holds, String why) throws Inexpressible {
        if (!holds) {
            throw new Inexpressible(why);
        }
    }
}
