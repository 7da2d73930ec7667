package dev.rowpact.documents.internal.frictionless;

import dev.rowpact.documents.internal.frictionless.extension.Extension;
import dev.rowpact.documents.internal.load.Draft;
import dev.rowpact.documents.internal.tree.Fields;
import dev.rowpact.documents.internal.tree.Node;
import dev.rowpact.documents.internal.tree.Problems;
import dev.rowpact.internal.model.Layout;
import dev.rowpact.internal.text.Names;
import dev.rowpact.internal.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads one Table Schema, with our extension if it has one. */
final class SchemaReader {
    static final String KIND = "Table Schema";
    static final List<String> KEYS =
            List.of("fields", "fieldsMatch", "missingValues", "primaryKey", "uniqueKeys", "uniqueNulls", "foreignKeys");

    private static final List<String> MATCHES = List.of("exact", "equal", "subset", "superset", "partial");

    final Draft draft;
    final Context context;
    final Problems problems;
    final boolean isVersion2;
    final boolean nullsAreDistinct;
    final List<String> missingValues;
    final NestedRecords records;

    private final Node node;
    private final Fields schema;
    private final Fields extension;
    private final Dialect ownDialect;

    SchemaReader(Node node, String name, Context context) {
        this(node, name, context, null);
    }

    /** The records are those of the schema around this one, if it is nested. */
    SchemaReader(Node node, String name, Context context, @Nullable NestedRecords outer) {
        this.node = node;
        this.context = context;
        this.problems = context.problems();
        this.draft = new Draft(KIND, name);
        this.schema =
                Fields.of(node instanceof Node.Scalar ? new Node.Entries(node.place(), Map.of()) : node, problems);
        this.extension = Extension.open(schema, outer == null, problems);
        this.isVersion2 = Context.saysVersion2(schema, context.isVersion2());
        this.nullsAreDistinct = schema.flag("uniqueNulls", true);
        this.missingValues = Labelled.texts(schema, "missingValues", List.of(""), draft.properties, problems);
        this.ownDialect = Dialect.read(extension, "", problems);
        this.records = outer != null ? outer : new NestedRecords(extension.node("records"), context);
    }

    /** Takes the {@code fieldsMatch} of a schema that has none. */
    Draft read(String usualMatch) {
        if (node instanceof Node.Scalar) {
            problems.invalid(node.place(), "must be the schema itself; a path or URL is not fetched");
            return draft;
        }
        if (Extension.isNewer(extension)) {
            return draft;
        }
        readNames();
        String match = readLayout(usualMatch);
        Keys keys = new Keys(schema, this);
        List<FieldReader> fields = readFields(match);
        for (FieldReader field : fields) {
            field.readRules(keys);
            field.column.mayBeAbsent |= (match.equals("superset") || match.equals("partial"))
                    && !field.isRequired()
                    && !keys.isPrimary(field.column.name);
        }
        List<Stated> rules = RuleEntries.read(
                extension.list("rules"),
                this,
                Keys.PROPERTIES,
                (standard, entry) -> keys.take(standard, entry.texts("fields"), false));
        rules.addAll(keys.rest());
        rules.forEach(rule -> draft.rule(rule.definition(), rule.options(), rule.place()));
        readRest();
        return draft;
    }

    @Nullable
    String nullSequence() {
        return context.dialect().nullSequence() != null ? context.dialect().nullSequence() : ownDialect.nullSequence();
    }

    boolean skipsInitialSpace() {
        return context.dialect().skipsInitialSpace() || ownDialect.skipsInitialSpace();
    }

    private void readNames() {
        String name = schema.text("name", draft.name);
        draft.reference = extension.text("record", draft.reference);
        draft.name = context.dataPackage() == null ? name : draft.name;
        draft.description = schema.text("description", "");
        draft.version = extension.text(
                "contractVersion", schema.node("version") instanceof Node.Scalar version ? version.text() : "");
    }

    private String readLayout(String usual) {
        // The profile of version 2 has a list here by mistake, and some follow it.
        List<String> stated = schema.texts("fieldsMatch");
        String match = stated.isEmpty() ? usual : stated.get(0);
        if (stated.size() > 1 || !MATCHES.contains(match)) {
            problems.invalid(
                    schema.place("fieldsMatch"),
                    "must be one of " + Words.list(MATCHES) + Names.suggestion(match, MATCHES));
        }
        draft.layout = new Layout(!match.equals("subset") && !match.equals("partial"), match.equals("exact"), false);
        if (extension.has("layout")) {
            if (!stated.isEmpty()) {
                problems.invalid(schema.place("fieldsMatch"), "says the same as rowpact.layout; keep one of them");
            }
            Fields layout = extension.object("layout");
            draft.layout = new Layout(
                    layout.flag("rejectsExtraColumns", false),
                    layout.flag("ordered", false),
                    layout.flag("byPosition", false));
            layout.refuseOthers();
        }
        return match;
    }

    private List<FieldReader> readFields(String match) {
        List<Node> nodes = schema.list("fields");
        if (schema.require("fields") && nodes.isEmpty() && !schema.has(Extension.KEY)) {
            problems.invalid(schema.place("fields"), "must list at least one field");
        }
        List<FieldReader> fields = new ArrayList<>();
        for (Node item : nodes) {
            Fields field = Fields.of(item, problems);
            field.require("name");
            String name = field.text("name", "field" + (fields.size() + 1));
            if (draft.column(name) != null && match.equals("exact") && !schema.has(Extension.KEY)) {
                name = numbered(name);
            }
            fields.add(new FieldReader(field, draft.addColumn(name, item.place()), this));
        }
        return fields;
    }

    /** Version 1 let fields share a name, and then only their positions tell them apart. */
    private String numbered(String name) {
        int copy = 2;
        while (draft.column(name + copy) != null) {
            copy++;
        }
        draft.layout = new Layout(true, false, true);
        draft.notes.add("matched the columns by position, since the schema repeats the name " + Words.quoted(name)
                + "; the later field is " + Words.quoted(name + copy) + " here");
        return name + copy;
    }

    private void readRest() {
        Dialect outer = context.dialect();
        Dialect inner = ownDialect;
        draft.dialect = options -> inner.apply(outer.apply(options));
        draft.keepsEmptyRows = extension.flag("keepsEmptyRows", false);
        draft.notes.addAll(extension.texts("notes"));
        draft.explicitConstructor = extension.flag("explicitConstructor", false)
                && context.omitted(extension.place("explicitConstructor"), "the record's constructor");
        Extension.keepProperties(extension, draft.properties);
        extension.refuseOthers();
        schema.keep(draft.properties, "title", "examples", "$id");
        Extras.keep(
                schema,
                draft.properties,
                List.of("constraints", "dialect", "checks", "categories", "encoding", "header"));
    }
}
