package dev.rowpact.documents.internal.frictionless;

import dev.rowpact.documents.internal.frictionless.casts.FieldCast;
import dev.rowpact.documents.internal.frictionless.casts.FieldType;
import dev.rowpact.documents.internal.frictionless.extension.Literals;
import dev.rowpact.documents.internal.tree.Node;
import dev.rowpact.documents.internal.tree.Problems;
import dev.rowpact.internal.json.JsonValues;
import dev.rowpact.internal.model.ColumnSpec;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.internal.types.NumberType;
import dev.rowpact.internal.types.Unreadable;
import dev.rowpact.spi.Literal;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns the values that constraints name into the literals of rules. What is no value of the field is reported. */
record ConstraintValues(ColumnSpec column, Problems problems) {
    /** Null passes every constraint, so listing it, or a missing value, adds nothing. */
    List<Literal> all(List<Node> nodes) {
        return nodes.stream()
                .filter(node -> !node.isNull() && !isOnlyMissing(node))
                .map(this::one)
                .filter(Objects::nonNull)
                .toList();
    }

    @Nullable
    Literal one(@Nullable Node node) {
        if (node == null) {
            return null;
        }
        if (!(column.reading().cast() instanceof FieldCast cast)) {
            return Literals.read(node, column.type() instanceof NumberType, problems);
        }
        // A whole number may have a bound with a fraction.
        if (cast.type() == FieldType.INTEGER && node.plain() instanceof BigDecimal number && isExactAsDouble(number)) {
            return Literal.number(Decimals.written(number));
        }
        try {
            return literal(cast.valueOf(node));
        } catch (Unreadable e) {
            problems.invalid(node.place(), node.shown() + " " + e.complaint());
            return null;
        }
    }

    private boolean isOnlyMissing(Node node) {
        if (!(column.reading().cast() instanceof FieldCast cast
                && node instanceof Node.Scalar scalar
                && cast.missingValues().contains(scalar.text()))) {
            return false;
        }
        try {
            cast.valueOf(node);
            return false;
        } catch (Unreadable e) {
            return true;
        }
    }

    private static Literal literal(Object value) {
        if (value instanceof Double number) {
            return Literal.number(Decimals.written(number));
        }
        return value instanceof Number number && isExactAsDouble(number)
                ? Literal.number(value.toString())
                : Literal.of(JsonValues.plainText(value));
    }

    private static boolean isExactAsDouble(Number number) {
        return Math.abs(number.doubleValue()) < 0x1p53;
    }
}
