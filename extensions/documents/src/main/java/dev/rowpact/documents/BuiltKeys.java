package dev.rowpact.documents;

import dev.rowpact.documents.internal.load.ColumnDraft;
import dev.rowpact.documents.internal.load.Draft;
import dev.rowpact.documents.internal.tree.Place;
import dev.rowpact.documents.internal.tree.Problems;
import dev.rowpact.internal.keys.Uniqueness;
import dev.rowpact.internal.model.ColumnSpec;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.text.Names;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.ValueType;
import dev.rowpact.spi.RuleOptions;
import dev.rowpact.spi.rules.PrimaryKeyRule;
import dev.rowpact.spi.rules.ReferencesRule;
import dev.rowpact.spi.rules.UniqueRule;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Checks that each of a builder's references leads to a key of the same types. */
final class BuiltKeys {
    private record Reference(
            Place place, List<String> from, @Nullable Schema other, List<String> key) {}

    private final Draft draft;
    private final List<Reference> references = new ArrayList<>();
    private final Set<Set<String>> ownKeys = new HashSet<>();

    BuiltKeys(Draft draft) {
        this.draft = draft;
    }

    ReferencesRule refer(@Nullable ColumnDraft owner, List<String> from, @Nullable Schema other, List<String> key)
            throws DefinitionException {
        String target = other == null ? draft.reference : other.spec().record();
        if (other != null && target.equals(draft.reference)) {
            throw new DefinitionException("refers to another contract of the same name");
        }
        references.add(
                owner == null
                        ? new Reference(Place.ROOT, from, other, key)
                        : new Reference(owner.place, List.of(owner.component), other, key));
        return new ReferencesRule(from, target, key);
    }

    void note(RuleDefinition rule, RuleOptions options, @Nullable ColumnDraft owner) {
        List<String> named = rule instanceof UniqueRule unique
                ? unique.columns()
                : rule instanceof PrimaryKeyRule key ? key.columns() : null;
        if (named != null && options.isAbsolute()) {
            ownKeys.add(owner == null ? Set.copyOf(named) : Set.of(owner.component));
        }
    }

    void check(Problems problems) {
        Map<String, ValueType> own =
                types(draft.columns().stream().map(ColumnDraft::toSpec).toList());
        for (Reference reference : references) {
            Schema other = reference.other();
            String problem = other == null
                    ? problem(reference, own, own, ownKeys)
                    : problem(reference, own, types(other.spec().columns()), keysOf(other));
            if (problem != null) {
                problems.invalid(reference.place(), "the rule references " + problem);
            }
        }
    }

    private static @Nullable String problem(
            Reference reference, Map<String, ValueType> own, Map<String, ValueType> target, Set<Set<String>> keys) {
        for (int i = 0; i < reference.key().size(); i++) {
            String name = reference.key().get(i);
            ValueType to = target.get(name);
            if (to == null) {
                return "names " + Words.quoted(name) + ", which is not a column"
                        + Names.suggestion(name, target.keySet());
            }
            // Binding reports a column of this table that is not there.
            ValueType from =
                    i < reference.from().size() ? own.get(reference.from().get(i)) : null;
            if (from != null && !from.isSameAs(to)) {
                return "refers from " + from.name() + " to " + name + " (" + to.name() + "), which is another type";
            }
        }
        return keys.contains(Set.copyOf(reference.key()))
                ? null
                : "refers to " + String.join(", ", reference.key())
                        + ", which is no key; that takes unique or primaryKey without mostly, when or a warning";
    }

    private static Map<String, ValueType> types(List<ColumnSpec> columns) {
        Map<String, ValueType> types = new LinkedHashMap<>();
        columns.forEach(column -> types.put(column.component(), column.type()));
        return types;
    }

    private static Set<Set<String>> keysOf(Schema schema) {
        return schema.rules().stream()
                .filter(rule -> rule.judge() instanceof Uniqueness && rule.holdsAlways())
                .map(rule -> rule.judge().columns().stream()
                        .map(column -> column.spec().component())
                        .collect(Collectors.toSet()))
                .collect(Collectors.toSet());
    }
}
