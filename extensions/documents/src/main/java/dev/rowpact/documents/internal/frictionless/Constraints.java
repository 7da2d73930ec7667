package dev.rowpact.documents.internal.frictionless;

import static java.util.Objects.requireNonNull;

import dev.rowpact.documents.internal.frictionless.casts.FieldCast;
import dev.rowpact.documents.internal.frictionless.casts.FieldType;
import dev.rowpact.documents.internal.frictionless.rules.DurationRangeRule;
import dev.rowpact.documents.internal.frictionless.rules.JsonLengthRule;
import dev.rowpact.documents.internal.frictionless.rules.XmlPatterns;
import dev.rowpact.documents.internal.rules.JsonSchemaRule;
import dev.rowpact.documents.internal.rules.JsonSchemaSpelling;
import dev.rowpact.documents.internal.tree.Fields;
import dev.rowpact.documents.internal.tree.Node;
import dev.rowpact.documents.internal.tree.Place;
import dev.rowpact.documents.internal.tree.Problems;
import dev.rowpact.internal.model.ColumnSpec;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.EnumType;
import dev.rowpact.internal.types.NestedType;
import dev.rowpact.internal.types.TextType;
import dev.rowpact.spi.Literal;
import dev.rowpact.spi.RuleOptions;
import dev.rowpact.spi.rules.BetweenRule;
import dev.rowpact.spi.rules.EmailRule;
import dev.rowpact.spi.rules.LengthRule;
import dev.rowpact.spi.rules.MatchesRule;
import dev.rowpact.spi.rules.NotNullRule;
import dev.rowpact.spi.rules.OneOfRule;
import dev.rowpact.spi.rules.SizeRule;
import dev.rowpact.spi.rules.UriRule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A field's constraints, which become rules as they are taken. */
public final class Constraints {
    static final List<String> KEYS = List.of(
            "required",
            "unique",
            "minLength",
            "maxLength",
            "minimum",
            "maximum",
            "exclusiveMinimum",
            "exclusiveMaximum",
            "pattern",
            "enum",
            "jsonSchema");
    /** The keys of each kind of rule, in the order of the report. A format and categories stand on the field itself. */
    static final List<List<String>> ORDER = List.of(
            List.of("required"),
            List.of("unique"),
            List.of("format"),
            List.of("minLength", "maxLength"),
            List.of("minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum"),
            List.of("pattern"),
            List.of("categories"),
            List.of("enum"),
            List.of("jsonSchema"));

    private final Map<String, Node> left = new HashMap<>();
    private final FieldType type;
    private final ColumnSpec column;
    private final ConstraintValues values;
    private final boolean nullsAreDistinct;
    private final Problems problems;
    private boolean required;

    private Constraints(FieldType type, ColumnSpec column, boolean nullsAreDistinct, Problems problems) {
        this.type = type;
        this.column = column;
        this.values = new ConstraintValues(column, problems);
        this.nullsAreDistinct = nullsAreDistinct;
        this.problems = problems;
    }

    public static Constraints of(
            Fields field, FieldType type, ColumnSpec column, boolean nullsAreDistinct, Problems problems) {
        Constraints all = new Constraints(type, column, nullsAreDistinct, problems);
        Fields constraints = field.object("constraints");
        KEYS.forEach(key -> all.offer(key, constraints.node(key)));
        constraints.keepExtensions(new HashMap<>(), Extras::isMarked);
        if (constraints.node("jsonSchema") instanceof Node.Entries schema) {
            JsonSchemaSpelling.check(schema, problems);
        }
        all.offer("categories", field.node("categories"));
        all.required = constraints.flag("required", false);
        if (type == FieldType.STRING
                && field.node("format") instanceof Node.Scalar format
                && format.text().matches("email|uri")) {
            all.offer("format", format);
        }
        if (column.type() instanceof EnumType) {
            // These are the type's constants.
            all.left.remove("enum");
        }
        all.requireEnumAmongCategories();
        return all;
    }

    boolean isRequired() {
        return required;
    }

    /** The rules of these keys, as far as the field still has them. */
    public List<Stated> take(List<String> keys) {
        Map<String, Node> taken = new HashMap<>();
        keys.forEach(key -> Optional.ofNullable(left.remove(key)).ifPresent(value -> taken.put(key, value)));
        Fields stated = Fields.of(new Node.Entries(Place.ROOT, taken), problems);
        List<Stated> rules = new ArrayList<>();
        for (List<String> kind : ORDER) {
            kind.stream().filter(taken::containsKey).findFirst().ifPresent(key -> add(key, stated, rules));
        }
        return rules;
    }

    /** The rules of all that was not taken. A primitive is required without a rule of its own. */
    public List<Stated> rest() {
        if (column.isPrimitive()) {
            left.remove("required");
        }
        return take(List.copyOf(left.keySet()));
    }

    private void offer(String key, @Nullable Node value) {
        if (value != null && !type.takes(key)) {
            problems.unsupported(value.place(), "does not apply to the type " + type.word());
        } else if (value != null) {
            left.put(key, value);
        }
    }

    private void add(String key, Fields stated, List<Stated> rules) {
        Place place = stated.place(key);
        Consumer<RuleDefinition> out = rule -> rules.add(new Stated(rule, place));
        switch (key) {
            case "required", "unique" -> {
                if (stated.flag(key, false)) {
                    out.accept(key.equals("required") ? new NotNullRule() : Keys.unique(List.of(), nullsAreDistinct));
                }
            }
            case "format" -> out.accept("email".equals(stated.text(key)) ? new EmailRule() : new UriRule());
            case "minLength", "maxLength" -> length(stated, out);
            case "pattern" -> rules.add(pattern(stated.text(key, ""), place));
            case "categories" ->
                out.accept(new OneOfRule(values.all(Labelled.values(stated.list(key), problems)), false));
            case "enum" -> out.accept(new OneOfRule(values.all(stated.list(key)), false));
            case "jsonSchema" ->
                out.accept(JsonSchemaRule.of(
                        requireNonNull(requireNonNull(stated.node(key)).plain())));
            default -> bounds(stated, out);
        }
    }

    private void length(Fields stated, Consumer<RuleDefinition> out) {
        int min = Objects.requireNonNullElse(stated.count("minLength", Integer.MAX_VALUE), 0L)
                .intValue();
        int max = Objects.<Number>requireNonNullElse(stated.count("maxLength", Integer.MAX_VALUE), Integer.MAX_VALUE)
                .intValue();
        if (min > 0 || max < Integer.MAX_VALUE) {
            out.accept(
                    column.type() instanceof NestedType
                            ? new SizeRule(min, max)
                            : type.holdsJson() ? new JsonLengthRule(min, max) : new LengthRule(min, max));
        }
    }

    /** One rule, or two where a side has both kinds of bound. */
    private void bounds(Fields stated, Consumer<RuleDefinition> out) {
        Literal min = values.one(stated.node("minimum"));
        Literal max = values.one(stated.node("maximum"));
        Literal above = values.one(stated.node("exclusiveMinimum"));
        Literal below = values.one(stated.node("exclusiveMaximum"));
        range(min != null ? min : above, min == null, max != null ? max : below, max == null, out);
        range(min != null ? above : null, true, max != null ? below : null, true, out);
    }

    private void range(
            @Nullable Literal min,
            boolean minExclusive,
            @Nullable Literal max,
            boolean maxExclusive,
            Consumer<RuleDefinition> out) {
        boolean above = minExclusive && min != null;
        boolean below = maxExclusive && max != null;
        if (min != null || max != null) {
            out.accept(
                    type == FieldType.DURATION && column.type() instanceof TextType
                            ? new DurationRangeRule(min, above, max, below)
                            : new BetweenRule(min, above, max, below));
        }
    }

    /** A field with a Java type has Java's patterns. A translated one is still quoted as it was written. */
    private Stated pattern(String written, Place place) {
        String java = column.reading().cast() instanceof FieldCast ? XmlPatterns.toJava(written) : written;
        RuleOptions options =
                RuleOptions.DEFAULT.withMessage(java.equals(written) ? "" : XmlPatterns.COMPLAINT + written);
        return new Stated(new MatchesRule(java, false, 0), options, place);
    }

    private void requireEnumAmongCategories() {
        if (left.get("categories") instanceof Node.Items categories && left.get("enum") instanceof Node.Items listed) {
            List<Literal> allowed = values.all(Labelled.values(categories.items(), problems));
            values.all(listed.items()).stream()
                    .filter(value -> !allowed.contains(value))
                    .forEach(value -> problems.invalid(
                            listed.place(),
                            "has " + Words.quoted(value.text()) + ", which is not among the categories"));
        }
    }
}
