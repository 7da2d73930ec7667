package dev.rowpact.documents.internal.odcs;

import dev.rowpact.documents.Row;
import dev.rowpact.documents.internal.load.ColumnDraft;
import dev.rowpact.documents.internal.load.Containers;
import dev.rowpact.documents.internal.load.Draft;
import dev.rowpact.documents.internal.rules.JsonSchemaRule;
import dev.rowpact.documents.internal.rules.NestedJsonRule;
import dev.rowpact.documents.internal.rules.UniqueItemsRule;
import dev.rowpact.documents.internal.rules.Untyped;
import dev.rowpact.documents.internal.tree.Fields;
import dev.rowpact.documents.internal.tree.Node;
import dev.rowpact.documents.internal.tree.Place;
import dev.rowpact.documents.internal.tree.Problems;
import dev.rowpact.internal.types.NestedType;
import dev.rowpact.spi.RuleOptions;
import dev.rowpact.spi.rules.NotNullRule;
import dev.rowpact.spi.rules.PrimaryKeyRule;
import dev.rowpact.spi.rules.SizeRule;
import dev.rowpact.spi.rules.UniqueRule;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads the properties of a table or of a nested object. Data has the physical name, and rules use the logical one. */
final class PropertyReader {
    static final String[] OF_ANY_ELEMENT = {
        "id", "businessName", "physicalType", "tags", "authoritativeDefinitions", "customProperties"
    };
    static final String NOT_NESTED = "spans rows, which is not supported inside an object or an array";

    private record KeyPart(ColumnDraft column, BigDecimal position, Place place) {}

    private final Draft table;
    private final boolean nested;
    private final Problems problems;
    private final List<KeyPart> key = new ArrayList<>();

    PropertyReader(Draft table, boolean nested, Problems problems) {
        this.table = table;
        this.nested = nested;
        this.problems = problems;
    }

    void readAll(List<Node> properties) {
        for (Node node : properties) {
            Fields property = Fields.of(node, problems);
            String name = node instanceof Node.Entries && property.require("name") ? property.text("name") : null;
            if (name != null) {
                ColumnDraft column = table.addColumn(property.text("physicalName", name), node.place());
                column.component = name;
                read(property, column);
            }
        }
        if (!key.isEmpty()) {
            List<String> parts = key.stream()
                    .sorted(Comparator.comparing(KeyPart::position))
                    .map(part -> part.column().component)
                    .toList();
            table.rule(
                    new PrimaryKeyRule(parts), RuleOptions.DEFAULT, key.get(0).place());
        }
    }

    private void read(Fields property, ColumnDraft column) {
        column.description = property.text("description", "");
        property.keep(column.properties, OF_ANY_ELEMENT);
        property.keep(
                column.properties,
                "partitioned",
                "partitionKeyPosition",
                "classification",
                "encryptedName",
                "transformSourceObjects",
                "transformLogic",
                "transformDescription",
                "examples",
                "criticalDataElement");
        if (property.flag("required", false)) {
            column.rule(new NotNullRule(), property.place("required"));
        }
        readType(property, column);
        if (property.flag("unique", false) && isAllowed(property, "unique")) {
            column.rule(new UniqueRule(List.of()), property.place("unique"));
        }
        BigDecimal position = Objects.requireNonNullElse(property.number("primaryKeyPosition"), BigDecimal.ZERO);
        if (position.signum() > 0 && !property.has("primaryKey")) {
            problems.unsupported(property.place("primaryKeyPosition"), "makes no key without \"primaryKey: true\"");
        }
        if (property.flag("primaryKey", false) && isAllowed(property, "primaryKey")) {
            key.add(new KeyPart(
                    column,
                    position.signum() > 0 ? position : BigDecimal.valueOf(Long.MAX_VALUE),
                    property.place("primaryKey")));
        }
        property.keep(column.properties, "relationships");
        if (!property.list("relationships").isEmpty()) {
            isAllowed(property, "relationships");
        }
        new QualityRules(table, column, nested, problems).read(property, column.properties);
        property.refuseOthers();
    }

    private boolean isAllowed(Fields property, String acrossRows) {
        if (nested) {
            problems.unsupported(property.place(acrossRows), NOT_NESTED);
        }
        return !nested;
    }

    private void readType(Fields property, ColumnDraft column) {
        String type = property.choice(
                "logicalType",
                List.of("string", "integer", "number", "boolean", "date", "timestamp", "time", "object", "array"));
        Fields options = property.object("logicalTypeOptions");
        if (type == null && property.has("logicalType")) {
            // Skipping the type skips what depends on it.
            column.cast = Untyped.ANY;
            return;
        }
        switch (type != null ? type : property.has("properties") ? "object" : property.has("items") ? "array" : "") {
            case "string" -> TextOptions.read(options, column, problems);
            case "integer" -> NumberOptions.readInteger(options, column, problems);
            case "number" -> NumberOptions.readNumber(options, column, problems);
            case "boolean" -> column.type(Boolean.class);
            case "object" -> readObject(property, options, column);
            case "array" -> readArray(property, options, column);
            case "" -> column.cast = Untyped.ANY;
            default -> TimeOptions.read(property, options, column, problems);
        }
        options.refuseOthers();
    }

    private void readObject(Fields property, Fields options, ColumnDraft column) {
        List<Node> properties = property.list("properties");
        property.keep(column.properties, "properties");
        if (properties.isEmpty()) {
            column.cast = Untyped.OBJECT;
        } else {
            Draft inner = new Draft(OdcsImporter.KIND, "object");
            new PropertyReader(inner, true, problems).readAll(properties);
            column.type(Row.class, inner.toNestedType(problems));
        }
        Map<String, Object> schema = counts(options, "Properties");
        List<String> required = options.texts("required");
        if (!required.isEmpty()) {
            schema.put("required", required.stream().distinct().toList());
        }
        if (!schema.isEmpty()) {
            JsonSchemaRule rule = JsonSchemaRule.of(schema);
            column.rule(properties.isEmpty() ? rule : new NestedJsonRule(rule), options.place());
        }
    }

    private void readArray(Fields property, Fields options, ColumnDraft column) {
        Map<String, Object> schema = counts(options, "Items");
        boolean unique = options.flag("uniqueItems", false);
        if (!property.has("items")) {
            column.cast = Untyped.LIST;
            schema.putAll(unique ? Map.of("uniqueItems", true) : Map.of());
            if (!schema.isEmpty()) {
                column.rule(JsonSchemaRule.of(schema), options.place());
            }
            return;
        }
        Fields items = property.object("items");
        property.keep(column.properties, "items");
        ColumnDraft item = table.part(Containers.ITEM, items.place());
        items.keep(item.properties, "name", "physicalName");
        new PropertyReader(table, true, problems).read(items, item);
        Containers.list(column, item);
        if (!schema.isEmpty()) {
            column.rule(
                    new SizeRule((int) schema.getOrDefault("minItems", 0), (int)
                            schema.getOrDefault("maxItems", Integer.MAX_VALUE)),
                    options.place());
        }
        if (unique) {
            // Objects may differ in a key that no property names, and 1 is not "1".
            boolean asWritten = item.type() instanceof NestedType || item.cast instanceof Untyped;
            column.rule(
                    asWritten
                            ? new NestedJsonRule(JsonSchemaRule.of(Map.of("uniqueItems", true)))
                            : new UniqueItemsRule(),
                    options.place("uniqueItems"));
        }
    }

    /** The bounds on a count that can fail, under their keywords. */
    static Map<String, Object> counts(Fields options, String of) {
        Map<String, Object> bounds = new LinkedHashMap<>();
        Long min = options.count("min" + of, Integer.MAX_VALUE);
        Long max = options.count("max" + of, Long.MAX_VALUE);
        if (min != null && min > 0) {
            bounds.put("min" + of, min.intValue());
        }
        if (max != null && max < Integer.MAX_VALUE) {
            bounds.put("max" + of, max.intValue());
        }
        return bounds;
    }
}
