package dev.rowpact.documents.internal.frictionless;

import static java.util.Objects.requireNonNull;

import dev.rowpact.documents.internal.frictionless.rules.UniqueWithNullsRule;
import dev.rowpact.documents.internal.load.ColumnDraft;
import dev.rowpact.documents.internal.load.Draft;
import dev.rowpact.documents.internal.tree.Fields;
import dev.rowpact.documents.internal.tree.Node;
import dev.rowpact.documents.internal.tree.Place;
import dev.rowpact.documents.internal.tree.Problems;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.text.Names;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.IntegerType;
import dev.rowpact.internal.types.ValueType;
import dev.rowpact.spi.rules.PrimaryKeyRule;
import dev.rowpact.spi.rules.ReferencesRule;
import dev.rowpact.spi.rules.UniqueRule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A schema's primary, unique and foreign keys, which become rules as they are taken. */
public final class Keys {
    /** In the order of the report. */
    public static final List<String> PROPERTIES = List.of("primaryKey", "uniqueKeys", "foreignKeys");

    private record Key(
            String property, List<String> fields, @Nullable Fields reference, Place place) {}

    private final List<Key> left = new ArrayList<>();
    private final List<String> primary;
    private final SchemaReader schema;
    private final Problems problems;

    Keys(Fields descriptor, SchemaReader schema) {
        this.schema = schema;
        this.problems = schema.problems;
        this.primary = descriptor.texts("primaryKey");
        if (!primary.isEmpty()) {
            left.add(new Key("primaryKey", primary, null, descriptor.place("primaryKey")));
        }
        for (Node key : descriptor.list("uniqueKeys")) {
            if (key instanceof Node.Items) {
                Fields holder = Fields.of(new Node.Entries(key.place(), Map.of("key", key)), problems);
                left.add(new Key("uniqueKeys", holder.texts("key"), null, key.place()));
            } else {
                Fields.misfit(key, "a list of names", problems);
            }
        }
        for (Node node : descriptor.list("foreignKeys")) {
            Fields key = Fields.of(node, problems);
            key.require("fields");
            key.require("reference");
            left.add(new Key("foreignKeys", key.texts("fields"), key.object("reference"), node.place()));
            Extras.keep(key, new HashMap<>(), List.of("resource"));
        }
    }

    static RuleDefinition unique(List<String> components, boolean nullsAreDistinct) {
        return nullsAreDistinct ? new UniqueRule(components) : new UniqueWithNullsRule(components);
    }

    boolean isPrimary(String field) {
        return primary.contains(field);
    }

    /** The rule of the first key of such a property with these fields, if there still is one. */
    List<Stated> take(List<String> properties, List<String> fields, boolean isOnColumn) {
        for (int i = 0; i < left.size(); i++) {
            if (properties.contains(left.get(i).property())
                    && left.get(i).fields().equals(fields)) {
                return rule(left.remove(i), isOnColumn).stream().toList();
            }
        }
        return List.of();
    }

    List<Stated> rest() {
        return left.stream().flatMap(key -> rule(key, false).stream()).toList();
    }

    private Optional<Stated> rule(Key key, boolean isOnColumn) {
        List<ColumnDraft> columns = columns(schema.draft, key.fields(), key.place());
        if (columns == null) {
            return Optional.empty();
        }
        List<String> own = isOnColumn ? List.of() : components(columns);
        RuleDefinition rule = key.reference() != null
                ? references(own, columns, key.reference())
                : key.property().equals("primaryKey") ? new PrimaryKeyRule(own) : unique(own, schema.nullsAreDistinct);
        return Optional.ofNullable(rule).map(definition -> new Stated(definition, key.place()));
    }

    private @Nullable RuleDefinition references(List<String> own, List<ColumnDraft> columns, Fields reference) {
        String resource = reference.text("resource", "");
        List<String> fields = reference.texts("fields");
        // Under any other name, the resource would go unseen and the key would refer to its own table.
        reference.keepExtensions(new HashMap<>(), Extras::isMarked);
        DataPackage others = schema.context.dataPackage();
        boolean isSelf = resource.isEmpty() || resource.equals(schema.draft.reference);
        if (!isSelf && others == null) {
            return new ReferencesRule(own, resource, fields);
        }
        Draft target = isSelf || others == null ? schema.draft : others.peek(resource);
        if (target == null) {
            problems.invalid(
                    reference.place("resource"),
                    Words.quoted(resource) + " is no resource with a schema in this package"
                            + Names.suggestion(resource, requireNonNull(others).names()));
            return null;
        }
        List<ColumnDraft> theirs = columns(target, fields, reference.place("fields"));
        return theirs != null && areComparable(columns, theirs, reference.place("fields"))
                ? new ReferencesRule(own, target.reference, components(theirs))
                : null;
    }

    /** Keys are compared as bytes, which mean the same only within a type. */
    private boolean areComparable(List<ColumnDraft> ours, List<ColumnDraft> theirs, Place place) {
        for (int i = 0; i < Math.min(ours.size(), theirs.size()); i++) {
            ValueType a = ours.get(i).type();
            ValueType b = theirs.get(i).type();
            if (!a.isSameAs(b) && !(a instanceof IntegerType && b instanceof IntegerType)) {
                problems.unsupported(
                        place,
                        Words.quoted(theirs.get(i).name) + " has another type than " + Words.quoted(ours.get(i).name)
                                + ", which refers to it");
                return false;
            }
        }
        return true;
    }

    private @Nullable List<ColumnDraft> columns(Draft table, List<String> names, Place place) {
        if (names.isEmpty()) {
            problems.invalid(place, "names no field");
        }
        List<ColumnDraft> found = new ArrayList<>();
        for (String name : names) {
            ColumnDraft column = table.column(name);
            if (column == null) {
                List<String> all = table.columns().stream().map(one -> one.name).toList();
                problems.invalid(
                        place, Words.quoted(name) + " is not a field of " + table.name + Names.suggestion(name, all));
            } else {
                found.add(column);
            }
        }
        return found.isEmpty() || found.size() < names.size() ? null : found;
    }

    private static List<String> components(List<ColumnDraft> columns) {
        return columns.stream().map(column -> column.component).toList();
    }
}
