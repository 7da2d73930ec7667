package dev.rowpact.documents.internal.frictionless;

import dev.rowpact.documents.internal.frictionless.casts.FieldCast;
import dev.rowpact.documents.internal.frictionless.casts.FieldType;
import dev.rowpact.documents.internal.frictionless.extension.Extension;
import dev.rowpact.documents.internal.frictionless.extension.OwnFields;
import dev.rowpact.documents.internal.load.ColumnDraft;
import dev.rowpact.documents.internal.tree.Fields;
import dev.rowpact.documents.internal.tree.Problems;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one field: its type at once, and its rules when all the fields are known. */
final class FieldReader {
    private static final List<String> MISPLACED = Stream.of(
                    Constraints.KEYS, OwnFields.SPELLING_KEYS, List.of("primaryKey", "foreignKeys", "arrayItem"))
            .flatMap(List::stream)
            .toList();

    final ColumnDraft column;

    private final Fields field;
    private final Fields extension;
    private final SchemaReader schema;
    private final Problems problems;
    private final Constraints constraints;

    FieldReader(Fields field, ColumnDraft column, SchemaReader schema) {
        this.field = field;
        this.column = column;
        this.schema = schema;
        this.problems = schema.problems;
        this.extension = field.object(Extension.KEY);
        column.description = field.text("description", "");
        readSettings();
        List<String> missing = new ArrayList<>(
                Labelled.texts(field, "missingValues", schema.missingValues, column.properties, problems));
        if (schema.nullSequence() != null && !missing.contains(schema.nullSequence())) {
            missing.add(schema.nullSequence());
        }
        FieldType type = extension.has("type")
                ? new OwnTypeReader(field, extension, column, schema).read(missing)
                : readCast(missing);
        constraints = Constraints.of(field, type, column.toSpec(), schema.nullsAreDistinct, problems);
    }

    boolean isRequired() {
        return constraints.isRequired();
    }

    /** The elements of a list or a map have no keys. */
    void readRules(@Nullable Keys keys) {
        List<String> standard = Stream.concat(
                        Constraints.ORDER.stream().flatMap(List::stream), Keys.PROPERTIES.stream())
                .toList();
        List<Stated> rules = RuleEntries.read(
                extension.list("rules"),
                schema,
                standard,
                (named, entry) -> keys != null && Keys.PROPERTIES.containsAll(named)
                        ? keys.take(named, List.of(column.name), true)
                        : constraints.take(named));
        rules.addAll(constraints.rest());
        rules.forEach(rule -> column.rule(rule.definition(), rule.options(), rule.place()));
        if (column.toSpec().isPrimitive() && column.defaultText == null && !isRequired()) {
            problems.invalid(
                    field.place(), "must be required, since rowpact.type is a primitive; or give the type's box");
        }
        Extension.keepProperties(extension, column.properties);
        extension.refuseOthers();
        field.flag("categoriesOrdered", false);
        field.keep(column.properties, "title", "example", "examples", "rdfType", "categories", "categoriesOrdered");
        Extras.keep(field, column.properties, MISPLACED);
    }

    private void readSettings() {
        column.component = extension.text("component", column.component);
        column.mayBeAbsent = extension.flag("mayBeAbsent", false);
        column.sensitive = extension.flag("sensitive", false);
        column.defaultText = extension.text("default");
    }

    private FieldType readCast(List<String> missing) {
        String word = field.choice("type", FieldType.WORDS);
        FieldType type = word != null
                ? FieldType.named(word)
                : schema.isVersion2 || field.has("type") ? FieldType.ANY : FieldType.STRING;
        if (extension.flag("list", false)) {
            if (type != FieldType.ANY) {
                problems.invalid(field.place("type"), "must be \"any\" beside rowpact.list; change both");
            }
            type = FieldType.LIST;
        }
        FieldCast cast = FieldCast.of(type, field, missing, schema.skipsInitialSpace(), problems);
        column.type(cast.javaType());
        column.cast = cast;
        column.format = cast.nearestFormat();
        column.nullTokens = missing.stream().filter(token -> !token.isEmpty()).toList();
        return type;
    }
}
