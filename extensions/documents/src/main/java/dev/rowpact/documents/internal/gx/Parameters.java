package dev.rowpact.documents.internal.gx;

import dev.rowpact.documents.internal.tree.Fields;
import dev.rowpact.documents.internal.tree.Node;
import dev.rowpact.documents.internal.tree.Place;
import dev.rowpact.documents.internal.tree.Problems;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.text.Names;
import dev.rowpact.internal.text.Words;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Puts the values of run-time parameters in the place of {@code {"$PARAMETER": "name"}}, for one expectation. */
final class Parameters {
    private static final String KEY = "$PARAMETER";

    private final Map<String, Node> given;
    private final Problems problems;
    private final Map<String, @Nullable Object> used = new LinkedHashMap<>();

    Parameters(Map<String, Node> given, Problems problems) {
        this.given = given;
        this.problems = problems;
    }

    Map<String, @Nullable Object> used() {
        return used;
    }

    Node fill(Node node) {
        if (node instanceof Node.Entries object && object.has(KEY)) {
            return valueOf(Fields.of(object, problems), node);
        }
        return copy(node, node.place(), this::fill);
    }

    private Node valueOf(Fields reference, Node node) {
        String name = reference.text(KEY, "");
        // The value that the suite was written with stands for none at run time.
        reference.node(KEY + "." + name);
        reference.refuseOthers();
        Node value = lookUp(name);
        if (value != null) {
            return at(node.place(), value);
        }
        try {
            Number result = new Arithmetic(name, operand -> number(lookUp(operand))).evaluate();
            return new Node.Scalar(node.place(), Node.Kind.NUMBER, result.toString());
        } catch (DefinitionException e) {
            boolean isName = !name.matches("(?s).*[*/+()\\s].*");
            problems.invalid(
                    node.place(),
                    (isName
                                    ? "the parameter " + Words.quoted(name) + " has no value"
                                    : "the expression " + Words.quoted(name) + " " + e.getMessage())
                            + "; give " + (isName ? "one" : "its value under that very name")
                            + " with --parameter or withParameter" + Names.suggestion(name, given.keySet()));
            return node;
        }
    }

    private @Nullable Node lookUp(String name) {
        Node value = given.get(name);
        if (value != null) {
            used.put(name, value.plain());
        }
        return value;
    }

    private static @Nullable Number number(@Nullable Node value) {
        return value instanceof Node.Scalar scalar && Kwargs.literal(scalar) instanceof Number number ? number : null;
    }

    /** What is wrong with a value is reported where it is used. */
    private static Node at(Place place, Node value) {
        return copy(value, place, part -> at(place, part));
    }

    private static Node copy(Node node, Place place, UnaryOperator<Node> ofPart) {
        if (node instanceof Node.Entries object) {
            Map<String, Node> entries = new LinkedHashMap<>();
            object.entries().forEach((key, value) -> entries.put(key, ofPart.apply(value)));
            return new Node.Entries(place, entries);
        }
        return node instanceof Node.Scalar scalar
                ? new Node.Scalar(place, scalar.kind(), scalar.text())
                : new Node.Items(
                        place, ((Node.Items) node).items().stream().map(ofPart).toList());
    }
}
