package dev.rowpact.documents.internal.odcs;

import static dev.rowpact.documents.internal.jsonschema.Keywords.map;

import dev.rowpact.documents.internal.export.Omissions;
import dev.rowpact.documents.internal.rules.Untyped;
import dev.rowpact.internal.checks.Presence;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.DocumentFacts;
import dev.rowpact.internal.model.Layout;
import dev.rowpact.internal.model.Reading;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.spelling.Cast;
import dev.rowpact.internal.types.BigNumberType;
import dev.rowpact.internal.types.BooleanType;
import dev.rowpact.internal.types.CharType;
import dev.rowpact.internal.types.EnumType;
import dev.rowpact.internal.types.FloatingType;
import dev.rowpact.internal.types.IntegerType;
import dev.rowpact.internal.types.NestedType;
import dev.rowpact.internal.types.TemporalType;
import dev.rowpact.internal.types.TextType;
import dev.rowpact.internal.types.TimeKind;
import dev.rowpact.internal.types.UuidType;
import dev.rowpact.internal.types.ValueType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the columns of a table, of a nested record or of a list's elements, with their types. */
final class ObjectWriter {
    private final Schema schema;
    private final String path;
    private final List<Schema> around;
    private final Omissions omissions;

    ObjectWriter(Schema schema, String path, List<Schema> around, Omissions omissions) {
        this.schema = schema;
        this.path = path;
        this.around = around;
        this.omissions = omissions;
    }

    /** Null unless the contract came from ODCS. */
    static @Nullable DocumentFacts ownFacts(Schema schema) {
        DocumentFacts facts = schema.spec().document();
        return facts != null && facts.kind().equals(OdcsImporter.KIND) ? facts : null;
    }

    void write(Element whole) {
        DocumentFacts facts = ownFacts(schema);
        List<Element> columns = new ArrayList<>();
        for (BoundColumn column : schema.columns()) {
            Element property = new Element();
            columns.add(property);
            if (column.spec().reading().gathering() != null) {
                omissions.add(path + column.name(), "the standard cannot gather columns, so they are not checked");
                continue;
            }
            if (schema.isOfElements()) {
                whole.items = property;
            } else {
                String logical = facts == null ? column.name() : column.spec().component();
                property.keys.put("name", logical);
                property.keys.putAll(logical.equals(column.name()) ? Map.of() : map("physicalName", column.name()));
                whole.properties.add(property);
            }
            writeType(column, property);
            property.describe(
                    column.spec().description(),
                    facts == null ? Map.of() : facts.columnProperties().getOrDefault(column.name(), Map.of()));
            omitReading(column, property);
        }
        new RuleWriter(schema, whole, columns, !around.isEmpty()).writeAll(path, omissions);
        Layout layout = schema.spec().layout();
        omitIf(layout.rejectsExtraColumns(), null, "the standard cannot refuse extra columns");
        omitIf(layout.ordered() || layout.byPosition(), null, "the standard finds columns by name, in any order");
        omissions.addCodeAndLabels(path, schema);
    }

    private void writeType(BoundColumn column, Element property) {
        ValueType type = column.type();
        if (column.format() instanceof Untyped untyped) {
            if (untyped != Untyped.ANY) {
                set(property, untyped == Untyped.LIST ? "array" : "object");
            }
        } else if (type instanceof NestedType nested) {
            writeNested(column, nested, property);
        } else if (type instanceof TemporalType time) {
            writeTime(column, time.kind(), property);
        } else if (type instanceof IntegerType whole) {
            set(
                    property,
                    "integer",
                    "format",
                    "i" + (BigInteger.valueOf(whole.max()).bitLength() + 1));
        } else if (type instanceof FloatingType) {
            set(property, "number", "format", type == FloatingType.FLOAT ? "f32" : "f64");
        } else if (type == BigNumberType.INTEGER) {
            set(property, "integer", "format", "i128");
            omitIf(true, column, "the standard's widest integer has 128 bits");
        } else if (type == BigNumberType.DECIMAL || type instanceof BooleanType) {
            set(property, type instanceof BooleanType ? "boolean" : "number");
        } else {
            writeText(column, property);
        }
    }

    private void writeText(BoundColumn column, Element property) {
        ValueType type = column.type();
        if (type instanceof UuidType) {
            set(property, "string", "format", "uuid");
            omitIf(
                    schema.rules().stream()
                            .anyMatch(rule -> rule.declared() != null
                                    && !(rule.judge() instanceof Presence)
                                    && rule.judge().columns().contains(column)),
                    column,
                    "its UUIDs are compared as text, in which case matters");
        } else if (type instanceof CharType) {
            set(property, "string", "minLength", BigDecimal.ONE, "maxLength", BigDecimal.ONE);
        } else if (type instanceof EnumType constants) {
            set(property, "string");
            property.quality.add(map(
                    "metric",
                    Metric.INVALID_VALUES.key,
                    "arguments",
                    map("validValues", constants.names()),
                    "mustBe",
                    0));
        } else if (type instanceof TextType && !(column.format() instanceof Cast cast && cast.givesJson())) {
            set(property, "string");
        } else {
            omitIf(
                    true,
                    column,
                    "the standard has no type for " + (type instanceof TextType ? column.format() : type.name()));
        }
    }

    private void writeTime(BoundColumn column, TimeKind kind, Element property) {
        if (column.format() instanceof ZonedReading reading) {
            set(
                    property,
                    "timestamp",
                    "defaultTimezone",
                    reading.zone().equals(ZoneOffset.UTC)
                            ? "Etc/UTC"
                            : reading.zone().getId());
            return;
        }
        String format = column.spec().reading().format();
        switch (kind) {
            case DATE -> set(property, "date");
            case TIME, OFFSET_TIME -> set(property, "time", "timezone", kind == TimeKind.OFFSET_TIME);
            case DATE_TIME, OFFSET_DATE_TIME, INSTANT, ZONED_DATE_TIME ->
                set(property, "timestamp", "timezone", kind.isMoment());
            default -> {
                if (format == null) {
                    writeText(column, property);
                } else {
                    set(property, "date");
                }
            }
        }
        omitIf(
                kind == TimeKind.ZONED_DATE_TIME && format == null,
                column,
                "the standard has offsets, and no names of zones");
        if (format != null) {
            property.options.put("format", format);
        }
    }

    private void writeNested(BoundColumn column, NestedType type, Element property) {
        boolean isArray = type.kind() == NestedType.Kind.LIST || type.kind() == NestedType.Kind.SET;
        set(property, isArray ? "array" : "object");
        property.options.putAll(type.kind() == NestedType.Kind.SET ? map("uniqueItems", true) : Map.of());
        List<Schema> outer = Stream.concat(around.stream(), Stream.of(schema)).toList();
        if (type.kind() == NestedType.Kind.MAP) {
            omitIf(true, column, "the standard cannot give the keys and values of a map their types and rules");
        } else if (type.kind() == NestedType.Kind.RECORD && outer.contains(column.innerSchema())) {
            omitIf(true, column, "the standard cannot nest an object in itself, so its content is not checked");
        } else {
            new ObjectWriter(column.innerSchema(), path + column.name() + ".", outer, omissions).write(property);
        }
    }

    private void omitReading(BoundColumn column, Element property) {
        Reading reading = column.spec().reading();
        Cast cast = reading.cast();
        if (cast != null && !(cast instanceof Untyped || cast instanceof ZonedReading)) {
            omitIf(true, null, "cells are read by the standard's types, not as the source document reads them");
        }
        omitIf(
                reading.format() != null && !(column.type() instanceof TemporalType),
                column,
                "the standard has no formats for numbers and booleans");
        omitIf(reading.defaultText() != null, column, "the standard has no defaults");
        omitIf(reading.mayBeAbsent(), column, "the standard has no column that may be absent");
        omitIf(reading.nullTokens() != null && cast == null, column, "the standard has no null tokens");
        omitIf(reading.sensitive(), column, "the standard cannot keep values out of reports");
        if (reading.sensitive()) {
            property.keys.putIfAbsent("classification", "sensitive");
        }
    }

    private void omitIf(boolean applies, @Nullable BoundColumn column, String why) {
        if (applies) {
            omissions.add(column != null ? path + column.name() : Omissions.subject(path, schema), why);
        }
    }

    private static void set(Element property, String logicalType, Object... options) {
        property.keys.put("logicalType", logicalType);
        property.options.putAll(map(options));
    }
}
