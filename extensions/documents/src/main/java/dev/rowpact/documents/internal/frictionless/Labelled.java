package dev.rowpact.documents.internal.frictionless;

import static java.util.Objects.requireNonNull;

import dev.rowpact.documents.internal.tree.Fields;
import dev.rowpact.documents.internal.tree.Node;
import dev.rowpact.documents.internal.tree.Problems;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads lists of values, each of which may be an object with a value and a label. */
final class Labelled {
    private Labelled() {}

    static List<Node> values(List<Node> items, Problems problems) {
        List<Node> values = new ArrayList<>();
        for (Node item : items) {
            if (item instanceof Node.Entries) {
                Fields labelled = Fields.of(item, problems);
                if (labelled.require("value")) {
                    values.add(requireNonNull(labelled.node("value")));
                }
                labelled.text("label");
                Extras.keep(labelled, new HashMap<>(), List.of());
            } else {
                values.add(item);
            }
        }
        return values;
    }

    /** The values as text. If any has a label, the list is kept among the properties. */
    static List<String> texts(
            Fields owner,
            String key,
            List<String> otherwise,
            Map<String, @Nullable Object> properties,
            Problems problems) {
        List<Node> items = owner.list(key);
        if (items.stream().anyMatch(Node.Entries.class::isInstance)) {
            owner.keep(properties, key);
        }
        return !owner.has(key)
                ? otherwise
                : values(items, problems).stream()
                        .map(value -> Fields.text(value, problems))
                        .filter(Objects::nonNull)
                        .toList();
    }
}
