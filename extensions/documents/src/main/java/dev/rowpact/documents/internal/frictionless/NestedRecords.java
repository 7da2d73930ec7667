package dev.rowpact.documents.internal.frictionless;

import static java.util.Objects.requireNonNull;

import dev.rowpact.documents.internal.frictionless.extension.JavaTypes;
import dev.rowpact.documents.internal.tree.Node;
import dev.rowpact.documents.internal.tree.Place;
import dev.rowpact.internal.text.Names;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.NestedType;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The records that columns hold. Each is read once, when a column first names it, and may hold itself. */
final class NestedRecords {
    private static final int DEEPEST = 100;

    private final Map<String, Node> schemas;
    private final Context context;
    private final Set<String> started = new HashSet<>();
    private final Map<String, NestedType> bound = new HashMap<>();

    NestedRecords(@Nullable Node records, Context context) {
        this.schemas = records instanceof Node.Entries object ? object.entries() : Map.of();
        this.context = new Context(context.problems(), true, Dialect.NONE, null, context.forComparing());
    }

    NestedType typeOf(String name, @Nullable String typeName, Place place) {
        Node schema = schemas.get(name);
        if (schema == null) {
            context.problems()
                    .invalid(
                            place,
                            Words.quoted(name) + " is not in rowpact.records"
                                    + Names.suggestion(name, schemas.keySet()));
        } else if (started.size() - bound.size() >= DEEPEST) {
            context.problems().invalid(place, "is nested in more than " + DEEPEST + " records");
        } else if (started.add(name)) {
            bound.put(
                    name,
                    new SchemaReader(schema, name, context, this).read("exact").toNestedType(context.problems()));
        }
        return NestedType.ofRecord(
                typeName != null ? typeName : JavaTypes.simpleName(name),
                () -> requireNonNull(bound.get(name)).contract());
    }
}
