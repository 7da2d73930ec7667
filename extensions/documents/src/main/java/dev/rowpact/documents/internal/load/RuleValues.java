package dev.rowpact.documents.internal.load;

import static java.util.Objects.requireNonNull;

import dev.rowpact.documents.internal.tree.Fields;
import dev.rowpact.documents.internal.tree.Node;
import dev.rowpact.documents.internal.tree.Problems;
import dev.rowpact.internal.json.JsonValues;
import dev.rowpact.internal.types.BooleanType;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.internal.types.NumberType;
import dev.rowpact.internal.types.ValueType;
import dev.rowpact.spi.Literal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the values that code or a document names into those of rules. */
public final class RuleValues {
    private RuleValues() {}

    /** From 2^53 on a rule trusts only text. */
    public static Literal of(Object value) {
        String text = JsonValues.plainText(value);
        boolean isNumber = value instanceof Number number
                && (!Decimals.isFinite(number) || Math.abs(number.doubleValue()) < 0x1p53);
        return new Literal(text, isNumber);
    }

    /** A document's value for a column. In a column of text it is as it was written, be that {@code 007}. */
    public static @Nullable Literal of(Node node, ValueType type, Problems problems) {
        String text = Fields.text(node, problems);
        if (text == null) {
            return null;
        }
        boolean isTyped = type instanceof NumberType || type instanceof BooleanType;
        return isTyped ? of(requireNonNull(node.plain())) : Literal.of(text);
    }

    /** The same for the items of a list, less the nulls. */
    public static List<Literal> of(List<Node> nodes, ValueType type, Problems problems) {
        return nodes.stream()
                .filter(node -> !node.isNull())
                .flatMap(node -> Stream.ofNullable(of(node, type, problems)))
                .toList();
    }
}
