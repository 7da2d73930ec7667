package dev.rowpact.documents.internal.linter;

import static java.util.Objects.requireNonNull;

import dev.rowpact.documents.internal.gx.PythonPattern;
import dev.rowpact.documents.internal.load.ColumnDraft;
import dev.rowpact.documents.internal.load.Draft;
import dev.rowpact.documents.internal.load.RuleValues;
import dev.rowpact.documents.internal.rules.Strptime;
import dev.rowpact.documents.internal.rules.Untyped;
import dev.rowpact.documents.internal.tree.Fields;
import dev.rowpact.documents.internal.tree.Node;
import dev.rowpact.documents.internal.tree.Problems;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.spelling.DynamicSpelling;
import dev.rowpact.internal.types.NestedType;
import dev.rowpact.internal.types.TemporalType;
import dev.rowpact.internal.types.TextType;
import dev.rowpact.internal.types.TimeKind;
import dev.rowpact.internal.types.Unreadable;
import dev.rowpact.spi.Literal;
import dev.rowpact.spi.rules.BetweenRule;
import dev.rowpact.spi.rules.LengthRule;
import dev.rowpact.spi.rules.NotNullRule;
import dev.rowpact.spi.rules.OneOfRule;
import dev.rowpact.spi.rules.UniqueRule;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads the columns of data_linter's metadata. */
final class LinterColumns {
    /** The type of a column that gives only its category. */
    private static final Map<String, String> CATEGORIES = new TreeMap<>(Map.of(
            "null", "null",
            "integer", "int64",
            "float", "float64",
            "string", "string",
            "timestamp", "timestamp(s)",
            "binary", "binary",
            "boolean", "bool",
            "list", "list",
            "struct", "struct"));

    private final Draft table;
    private final boolean isCsv;
    private final Problems problems;

    LinterColumns(Draft table, boolean isCsv, Problems problems) {
        this.table = table;
        this.isCsv = isCsv;
        this.problems = problems;
    }

    void read(Node node) {
        Fields fields = Fields.of(node, problems);
        String name = node instanceof Node.Entries && fields.require("name") ? fields.text("name") : null;
        if (name == null) {
            return;
        }
        ColumnDraft column = table.addColumn(name, node.place());
        column.description = fields.text("description", "");
        column.sensitive = fields.flag("sensitive", false);
        fields.keep(column.properties, "alias", "foreign_key");
        if (!fields.list("foreign_key").isEmpty()) {
            table.notes.add("the foreign key of " + name + " is not checked, as in data_linter");
        }
        if (!fields.flag("nullable", true)) {
            column.rule(new NotNullRule(), fields.place("nullable"));
        }
        List<Literal> allowed = readType(fields, column) ? readRules(fields, column) : List.of();
        if (isCsv && !(column.type() instanceof NestedType)) {
            // data_linter reads CSV with pandas. A word that the column lists is taken at its word.
            column.nullTokens = DynamicSpelling.NULLS.stream()
                    .filter(token -> !allowed.contains(Literal.of(token)))
                    .toList();
        }
        if (fields.flag("unique", false)) {
            column.rule(new UniqueRule(List.of()), fields.place("unique"));
        }
        LinterImporter.keepExtensions(fields, column.properties);
    }

    /** Returns whether the type is known. If it is skipped, so are the rules that depend on it. */
    private boolean readType(Fields fields, ColumnDraft column) {
        String category = fields.choice("type_category", CATEGORIES.keySet());
        String type = fields.text("type", category == null ? "" : CATEGORIES.getOrDefault(category, ""));
        boolean isGiven = fields.has("type_category") ? category != null || fields.has("type") : fields.require("type");
        boolean known = isGiven && new ArrowTypes(table, fields.place("type"), problems).set(column, type);
        if (!known) {
            column.cast = Untyped.ANY;
            fields.keep(
                    new HashMap<>(),
                    "datetime_format",
                    "minimum",
                    "maximum",
                    "minLength",
                    "maxLength",
                    "pattern",
                    "enum");
        } else if (column.type() instanceof TemporalType time) {
            readFormat(fields, column, time.kind());
        } else if (fields.has("datetime_format")) {
            problems.unsupported(fields.place("datetime_format"), "is for dates and times, not for " + type);
        }
        return known;
    }

    private void readFormat(Fields fields, ColumnDraft column, TimeKind kind) {
        String format = fields.text(
                "datetime_format",
                kind == TimeKind.DATE ? StrptimeReading.ISO_DATE : kind == TimeKind.TIME ? "" : "%Y-%m-%d %H:%M:%S");
        try {
            if (!format.isEmpty()) {
                Strptime strptime = Strptime.of(format);
                TimeKind read = !strptime.hasOffset() || kind == TimeKind.DATE
                        ? kind
                        : kind == TimeKind.TIME ? TimeKind.OFFSET_TIME : TimeKind.OFFSET_DATE_TIME;
                column.type(read.javaType());
                column.cast = new StrptimeReading(strptime, read);
                column.format = format.equals(StrptimeReading.ISO_DATE) ? null : strptime.toJavaPattern(read);
            }
        } catch (DefinitionException e) {
            problems.invalid(fields.place("datetime_format"), requireNonNull(e.getMessage()));
        }
    }

    /** Returns the values that the column allows, if it lists any. */
    private List<Literal> readRules(Fields fields, ColumnDraft column) {
        Literal min = bound(fields, "minimum", column);
        Literal max = bound(fields, "maximum", column);
        if (min != null || max != null) {
            column.rule(new BetweenRule(min, false, max, false), fields.place(min != null ? "minimum" : "maximum"));
        }
        int shortest = Objects.requireNonNullElse(fields.count("minLength", Integer.MAX_VALUE), 0L)
                .intValue();
        int longest = Objects.requireNonNullElse(fields.count("maxLength", Integer.MAX_VALUE), (long) Integer.MAX_VALUE)
                .intValue();
        if (shortest > 0 || longest < Integer.MAX_VALUE) {
            column.rule(new LengthRule(shortest, longest), fields.place(shortest > 0 ? "minLength" : "maxLength"));
        }
        String pattern = fields.text("pattern");
        try {
            if (pattern != null) {
                column.rule(PythonPattern.atStart(pattern), fields.place("pattern"));
            }
        } catch (DefinitionException e) {
            problems.invalid(fields.place("pattern"), requireNonNull(e.getMessage()));
        }
        List<Literal> allowed = RuleValues.of(fields.list("enum"), column.type(), problems).stream()
                .map(value -> plain(value, column))
                .toList();
        if (fields.node("enum") instanceof Node.Items) {
            column.rule(new OneOfRule(allowed, false), fields.place("enum"));
        }
        return allowed;
    }

    private @Nullable Literal bound(Fields fields, String key, ColumnDraft column) {
        Node node = fields.node(key);
        if (node instanceof Node.Scalar scalar
                && scalar.kind() == Node.Kind.NUMBER
                && column.type() instanceof TextType) {
            problems.invalid(
                    node.place(), "is a number, which does not bound text; see \"minLength\" and \"maxLength\"");
            return null;
        }
        Literal value = node == null ? null : RuleValues.of(node, column.type(), problems);
        return value == null ? null : plain(value, column);
    }

    /** A date in a rule may be in its column's format. */
    private static Literal plain(Literal value, ColumnDraft column) {
        try {
            return column.cast instanceof StrptimeReading reading ? RuleValues.of(reading.parse(value.text())) : value;
        } catch (Unreadable notInFormat) {
            return value;
        }
    }
}
