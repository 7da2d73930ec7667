package dev.rowpact.documents.internal.gx.typed;

import static java.util.Objects.requireNonNull;

import dev.rowpact.documents.internal.gx.ExpectationRule;
import dev.rowpact.documents.internal.tree.Node;
import dev.rowpact.documents.internal.tree.Trees;
import dev.rowpact.internal.model.BoundRule;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** An expectation as its type, without {@code expect_}, and its arguments. */
record Call(BoundRule rule, String type, List<String> columns, Map<String, Node> arguments) {
    static Call of(BoundRule rule, ExpectationRule expectation) {
        Map<String, Node> arguments = new HashMap<>();
        expectation.settings().forEach((key, json) -> arguments.put(key, Trees.jsonOrText(json)));
        String type = requireNonNull(expectation.settings().get("expectation")).substring("expect_".length());
        return new Call(rule, type, expectation.columns(), arguments);
    }

    boolean flag(String key) {
        return arguments.get(key) instanceof Node.Scalar flag
                && flag.kind() == Node.Kind.BOOLEAN
                && Boolean.parseBoolean(flag.text());
    }

    /** The single values of some arguments, lists among them, without nulls. */
    List<Node.Scalar> values(String... keys) {
        return Stream.of(keys)
                .map(arguments::get)
                .flatMap(node -> node instanceof Node.Items list ? list.items().stream() : Stream.ofNullable(node))
                .filter(node -> node instanceof Node.Scalar && !node.isNull())
                .map(Node.Scalar.class::cast)
                .toList();
    }

    List<String> texts(String... keys) {
        return values(keys).stream().map(Node.Scalar::text).toList();
    }
}
