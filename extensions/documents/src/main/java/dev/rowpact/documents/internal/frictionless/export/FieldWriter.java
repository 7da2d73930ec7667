package dev.rowpact.documents.internal.frictionless.export;

import static dev.rowpact.documents.internal.frictionless.export.SchemaWriter.putUnlessEmpty;

import dev.rowpact.documents.internal.frictionless.casts.FieldCast;
import dev.rowpact.documents.internal.frictionless.casts.FieldType;
import dev.rowpact.documents.internal.frictionless.extension.Extension;
import dev.rowpact.documents.internal.frictionless.extension.JavaTypes;
import dev.rowpact.documents.internal.frictionless.extension.OwnFields;
import dev.rowpact.documents.internal.tree.Fields;
import dev.rowpact.documents.internal.tree.Problems;
import dev.rowpact.documents.internal.tree.Trees;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.DocumentFacts;
import dev.rowpact.internal.model.Gathering;
import dev.rowpact.internal.model.Reading;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.types.EnumType;
import dev.rowpact.internal.types.NestedType;
import dev.rowpact.internal.types.UserType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes one column, or the elements of one, as a field. */
final class FieldWriter {
    private final BoundColumn column;
    private final Reading reading;
    private final SchemaWriter table;
    private final RuleWriter rules;
    private final Map<String, Object> field = new LinkedHashMap<>();
    private final Map<String, Object> extension = new LinkedHashMap<>();

    FieldWriter(BoundColumn column, SchemaWriter table, RuleWriter rules) {
        this.column = column;
        this.reading = column.spec().reading();
        this.table = table;
        this.rules = rules;
    }

    Map<String, Object> write() {
        DocumentFacts facts = table.schema().spec().document();
        Map<String, @Nullable Object> properties = new LinkedHashMap<>(
                facts == null ? Map.of() : facts.columnProperties().getOrDefault(column.name(), Map.of()));
        field.put("name", column.name());
        Stream.of("title", "example", "rdfType").forEach(key -> SchemaWriter.moveText(properties, key, field));
        putUnlessEmpty(field, "description", column.spec().description());
        putUnlessEmpty(
                extension,
                "component",
                column.spec().component().equals(column.name())
                        ? ""
                        : column.spec().component());
        FieldCast standard = reading.cast() instanceof FieldCast cast ? writeCast(cast) : writeOwn();
        putUnlessEmpty(extension, "mayBeAbsent", reading.mayBeAbsent());
        putUnlessEmpty(extension, "sensitive", reading.sensitive());
        if (reading.defaultText() != null) {
            extension.put("default", reading.defaultText());
        }
        StandardPart part = new StandardPart(column, standard);
        putUnlessEmpty(extension, "rules", rules.ofColumn(column, part));
        field.putAll(part.properties());
        putUnlessEmpty(extension, "properties", properties);
        putUnlessEmpty(field, Extension.KEY, extension);
        return field;
    }

    private FieldCast writeCast(FieldCast cast) {
        field.putAll(cast.descriptor());
        if (cast.type() == FieldType.LIST) {
            // The standard has this type, and its profiles do not.
            field.put("type", FieldType.ANY.word());
            extension.put("list", true);
        }
        writeMissingValues(cast.missingValues());
        return cast;
    }

    /** Returns how another tool would read the field. */
    private FieldCast writeOwn() {
        Map<String, Object> spelling = OwnFields.spelling(column.type(), reading.format());
        field.putAll(spelling);
        writeType();
        putUnlessEmpty(extension, "format", reading.format());
        List<String> missing = OwnFields.missingValues(column.type(), reading.nullTokens());
        writeMissingValues(missing);
        if (reading.nullTokens() != null
                && !reading.nullTokens().equals(OwnFields.nullTokens(column.type(), missing))) {
            extension.put("nullTokens", reading.nullTokens());
        }
        Gathering gathering = reading.gathering();
        if (gathering != null) {
            extension.put(
                    "columnsMatching",
                    gathering.vocabulary().isEmpty()
                            ? Map.of("pattern", gathering.pattern())
                            : Map.of("vocabulary", gathering.vocabulary()));
        }
        if (reading.cast() != null) {
            extension.put("cast", reading.cast().toString());
            omit("it is read as " + reading.cast() + ", which the schema only names");
        }
        Problems none = new Problems("", true);
        FieldType type = FieldType.named(String.valueOf(spelling.get("type")));
        return FieldCast.of(type, Fields.of(Trees.of("", spelling), none), missing, false, none);
    }

    private void writeMissingValues(List<String> missing) {
        if (!missing.equals(List.of(""))) {
            field.put("missingValues", missing);
        }
    }

    private void writeType() {
        String builtIn = JavaTypes.nameOf(column.spec());
        if (builtIn != null) {
            extension.put("type", builtIn);
        } else if (column.type() instanceof EnumType constants) {
            extension.put("type", "enum");
            extension.put("class", constants.qualifiedName());
        } else if (column.type() instanceof NestedType nested) {
            writeNested(nested);
        } else {
            extension.put("type", "class");
            extension.put(
                    "class",
                    column.type() instanceof UserType users
                            ? users.qualifiedName()
                            : column.type().name());
            putUnlessEmpty(extension, "comparable", column.type().isOrdered());
            omit("its type " + column.type().name() + " is Java code, which the schema only names");
        }
    }

    private void writeNested(NestedType nested) {
        if (nested.kind() == NestedType.Kind.RECORD) {
            String name = table.records().nameOf(nested.contract());
            extension.put("type", "record");
            extension.put("class", name);
            putUnlessEmpty(
                    extension, "typeName", nested.name().equals(JavaTypes.simpleName(name)) ? "" : nested.name());
            return;
        }
        extension.put("type", nested.name());
        Schema elements = column.innerSchema();
        String prefix = table.prefix() + column.name() + ".";
        SchemaWriter inner = new SchemaWriter(elements, prefix, table.records(), table.omissions());
        RuleWriter innerRules = new RuleWriter(elements, prefix, table.omissions());
        List<String> keys = nested.kind() == NestedType.Kind.MAP ? List.of("value", "key") : List.of("item");
        for (BoundColumn part : elements.columns()) {
            extension.put(keys.get(part.index()), new FieldWriter(part, inner, innerRules).write());
        }
    }

    private void omit(String why) {
        table.omissions().add(table.prefix() + column.name(), why);
    }
}
