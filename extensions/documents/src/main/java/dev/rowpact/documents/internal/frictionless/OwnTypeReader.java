package dev.rowpact.documents.internal.frictionless;

import dev.rowpact.documents.Row;
import dev.rowpact.documents.internal.frictionless.casts.FieldType;
import dev.rowpact.documents.internal.frictionless.extension.JavaTypes;
import dev.rowpact.documents.internal.frictionless.extension.OmittedCast;
import dev.rowpact.documents.internal.frictionless.extension.OwnFields;
import dev.rowpact.documents.internal.load.ColumnDraft;
import dev.rowpact.documents.internal.load.Containers;
import dev.rowpact.documents.internal.tree.Fields;
import dev.rowpact.documents.internal.tree.Node;
import dev.rowpact.documents.internal.tree.Problems;
import dev.rowpact.internal.json.JsonValues;
import dev.rowpact.internal.model.Gathering;
import dev.rowpact.internal.text.Names;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.EnumType;
import dev.rowpact.internal.types.TextType;
import dev.rowpact.internal.types.UserType;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a field that has a Java type, and so is read as a record's column is. Its standard part must agree. */
final class OwnTypeReader {
    private final Fields field;
    private final Fields extension;
    private final ColumnDraft column;
    private final SchemaReader schema;
    private final Problems problems;

    OwnTypeReader(Fields field, Fields extension, ColumnDraft column, SchemaReader schema) {
        this.field = field;
        this.extension = extension;
        this.column = column;
        this.schema = schema;
        this.problems = schema.problems;
    }

    FieldType read(List<String> missing) {
        int before = problems.count();
        readType(extension.text("type", ""));
        column.format = extension.text("format");
        if (extension.has("columnsMatching")) {
            Fields matching = extension.object("columnsMatching");
            column.gathering = new Gathering(matching.text("pattern", ""), matching.text("vocabulary", ""));
            matching.refuseOthers();
        }
        Map<String, Object> implied = OwnFields.spelling(column.type(), column.format);
        OwnFields.SPELLING_KEYS.forEach(field::has);
        if (problems.count() == before || column.type() instanceof UserType) {
            OwnFields.SPELLING_KEYS.forEach(key -> requireAgreement(key, implied.get(key)));
        }
        readMissingValues(missing);
        String cast = extension.text("cast");
        if (cast != null && schema.context.omitted(extension.place("cast"), "the reading as " + cast)) {
            column.cast = new OmittedCast(cast);
        }
        return FieldType.named(String.valueOf(implied.get("type")));
    }

    private void readType(String name) {
        switch (name) {
            case "List" -> Containers.list(column, part("item"));
            case "Set" -> Containers.set(column, part("item"));
            case "Map" -> Containers.map(column, part("key"), part("value"));
            case "record" ->
                column.type(
                        Row.class,
                        schema.records.typeOf(className(), extension.text("typeName"), extension.place("class")));
            case "enum" -> column.type(String.class, new EnumType(className(), constants()));
            case "class" -> {
                column.type(String.class, new UserType(className(), extension.flag("comparable", false), null));
                schema.context.omitted(
                        extension.place("class"),
                        "the factory of " + column.type().name());
            }
            default -> {
                Class<?> builtIn = JavaTypes.named(name);
                if (builtIn == null) {
                    problems.invalid(
                            extension.place("type"),
                            Words.quoted(name) + " is not a column type" + Names.suggestion(name, JavaTypes.names()));
                } else {
                    column.type(builtIn);
                }
            }
        }
    }

    private String className() {
        extension.require("class");
        return extension.text("class", "");
    }

    private List<String> constants() {
        List<String> constants = field.object("constraints").texts("enum");
        if (constants.isEmpty() || Set.copyOf(constants).size() < constants.size()) {
            problems.invalid(field.place(), "needs the enum's constants, each once, in constraints.enum");
        }
        return constants;
    }

    private ColumnDraft part(String key) {
        extension.require(key);
        Fields part = extension.object(key);
        FieldReader reader = new FieldReader(part, schema.draft.part(part.text("name", key), part.place()), schema);
        reader.readRules(null);
        return reader.column;
    }

    private void requireAgreement(String key, @Nullable Object implied) {
        Node node = field.node(key);
        Object stated = node == null || (key.equals("format") && "default".equals(node.plain())) ? null : node.plain();
        boolean isRule = key.equals("format")
                && column.type() instanceof TextType
                && ("email".equals(stated) || "uri".equals(stated));
        if (!isRule && !Objects.equals(stated, implied)) {
            problems.invalid(
                    field.place(key),
                    "must have " + (implied == null ? "no " + key : "the " + key + " " + JsonValues.write(implied, 2))
                            + " to agree with rowpact.type and rowpact.format; change those too, or remove them");
        }
    }

    private void readMissingValues(List<String> missing) {
        List<String> declared = extension.has("nullTokens") ? extension.texts("nullTokens") : null;
        column.nullTokens = declared != null ? declared : OwnFields.nullTokens(column.type(), missing);
        if (!Set.copyOf(OwnFields.missingValues(column.type(), column.nullTokens))
                .equals(Set.copyOf(missing))) {
            problems.invalid(
                    field.place("missingValues"),
                    "must have \"\" among its missingValues, since it has rowpact.type"
                            + (declared == null ? "" : ", and beside it just those of rowpact.nullTokens"));
        }
    }
}
