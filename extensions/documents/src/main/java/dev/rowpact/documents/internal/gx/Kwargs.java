package dev.rowpact.documents.internal.gx;

import dev.rowpact.documents.internal.gx.checks.Bounds;
import dev.rowpact.documents.internal.gx.checks.ValueSet;
import dev.rowpact.documents.internal.tree.Fields;
import dev.rowpact.documents.internal.tree.Node;
import dev.rowpact.documents.internal.tree.Place;
import dev.rowpact.documents.internal.tree.Problems;
import dev.rowpact.internal.json.JsonValues;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.internal.types.DynamicType;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads an expectation's arguments. What is wrong is reported and reads as something harmless, since the expectation is then dropped. */
final class Kwargs {
    private static final int DEEPEST = 1000;

    final Fields fields;
    final Problems problems;

    Kwargs(Fields fields, Problems problems) {
        this.fields = fields;
        this.problems = problems;
    }

    /** A single value as Python would hold it. */
    static @Nullable Object literal(Node.Scalar scalar) {
        Object plain = scalar.plain();
        return plain instanceof BigDecimal number ? DynamicType.number(number.toString()) : plain;
    }

    static String json(@Nullable Object plain) {
        return plain == null ? "null" : JsonValues.write(plain, DEEPEST);
    }

    void invalid(String key, String message) {
        problems.invalid(fields.place(key), message);
    }

    String text(String key) {
        fields.require(key);
        return fields.text(key, "");
    }

    List<String> column() {
        return List.of(text("column"));
    }

    /** A list that must have at least so many texts. */
    List<String> texts(String key, int fewest) {
        List<String> texts = fields.texts(key);
        if (fields.require(key) && texts.size() < fewest) {
            invalid(key, "must list at least " + fewest);
        }
        return texts;
    }

    @Nullable
    Object literal(String key) {
        Node node = fields.node(key);
        return node == null ? null : literalOf(node);
    }

    List<@Nullable Object> literals(String key) {
        return literalsOf(fields.list(key));
    }

    List<@Nullable Object> literalsOf(List<Node> nodes) {
        List<@Nullable Object> values = new ArrayList<>();
        nodes.forEach(node -> values.add(literalOf(node)));
        return values;
    }

    /** The items of a list of two. */
    List<Node> pair(Node node) {
        if (node instanceof Node.Items list && list.items().size() == 2) {
            return list.items();
        }
        problems.invalid(node.place(), "must be a list of two values");
        return Collections.nCopies(2, new Node.Scalar(node.place(), Node.Kind.NULL, ""));
    }

    @Nullable
    Number number(String key) {
        Node node = fields.node(key);
        return node == null ? null : numberOf(node);
    }

    Number requiredNumber(String key) {
        fields.require(key);
        return Objects.requireNonNullElse(number(key), 0L);
    }

    /** Text that spells a number is taken for one, as 1.x takes it. */
    @Nullable
    Number numberOf(Node node) {
        Object value = literalOf(node);
        Number number =
                value instanceof String text ? DynamicType.number(text) : value instanceof Number given ? given : null;
        if (value != null && (number == null || Double.isNaN(number.doubleValue()))) {
            Fields.misfit(node, "a number", problems);
            return null;
        }
        return number;
    }

    List<Double> doubles(String key) {
        List<Double> numbers = new ArrayList<>();
        for (Node node : fields.list(key)) {
            if (node.isNull()) {
                Fields.misfit(node, "a number", problems);
            }
            numbers.add(Objects.requireNonNullElse(numberOf(node), 0).doubleValue());
        }
        return numbers;
    }

    /** A number from 0 to 1. */
    double share(String key, double otherwise) {
        double share = Objects.requireNonNullElse(number(key), otherwise).doubleValue();
        if (share < 0 || share > 1) {
            invalid(key, "must be from 0 to 1, not " + Decimals.written(share));
            return otherwise;
        }
        return share;
    }

    boolean readsTimes() {
        return fields.flag("parse_strings_as_datetimes", false);
    }

    ValueSet valueSet() {
        return new ValueSet(literals("value_set"), readsTimes());
    }

    /** Bounds of any kind. */
    Bounds bounds() {
        return bounds(bound("min_value"), bound("max_value"));
    }

    Bounds numberBounds() {
        return bounds(number("min_value"), number("max_value"));
    }

    /** For an expectation that without a bound would say nothing. */
    Bounds closed(Bounds bounds) {
        if (!fields.has("min_value") && !fields.has("max_value")) {
            problems.invalid(fields.place(), "needs \"min_value\" or \"max_value\"");
        }
        return ordered(bounds, fields.place());
    }

    Bounds ordered(Bounds bounds, Place place) {
        if (bounds.isReversed()) {
            problems.invalid(place, "has a minimum above its maximum, so nothing can pass");
        }
        return bounds;
    }

    private @Nullable Object bound(String key) {
        Object value = literal(key);
        return value instanceof Number ? number(key) : value;
    }

    private Bounds bounds(@Nullable Object min, @Nullable Object max) {
        return new Bounds(min, fields.flag("strict_min", false), max, fields.flag("strict_max", false));
    }

    private @Nullable Object literalOf(Node node) {
        if (node instanceof Node.Scalar scalar) {
            return literal(scalar);
        }
        Fields.misfit(node, "a single value", problems);
        return null;
    }
}
