package dev.rowpact.documents.internal.frictionless.export;

import dev.rowpact.documents.internal.frictionless.Constraints;
import dev.rowpact.documents.internal.frictionless.Stated;
import dev.rowpact.documents.internal.frictionless.casts.FieldCast;
import dev.rowpact.documents.internal.frictionless.extension.Bounds;
import dev.rowpact.documents.internal.tree.Fields;
import dev.rowpact.documents.internal.tree.Problems;
import dev.rowpact.documents.internal.tree.Trees;
import dev.rowpact.internal.json.JsonValues;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.DeclaredRule;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.types.EnumType;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The constraints of one field. A rule goes here only if loading them gives the very same rule back. */
final class StandardPart {
    private final BoundColumn column;
    private final FieldCast standard;
    private final Map<String, Object> stated = new LinkedHashMap<>();

    /** The cast is how any tool reads the field. */
    StandardPart(BoundColumn column, FieldCast standard) {
        this.column = column;
        this.standard = standard;
        if (column.type() instanceof EnumType constants) {
            stated.put("enum", constants.names());
        }
    }

    boolean isCast() {
        return standard.equals(column.spec().reading().cast());
    }

    /** States a rule and gives the entry that points to it, or null if it cannot be stated. */
    @Nullable
    Map<String, Object> add(DeclaredRule declared) {
        RuleDefinition rule = declared.definition();
        Map<String, Object> keys = new Proposals(column, standard, isCast()).of(declared);
        List<Stated> back = keys.isEmpty() || !Collections.disjoint(keys.keySet(), stated.keySet())
                ? List.of()
                : load(keys).take(List.copyOf(keys.keySet()));
        if (back.size() != 1
                || !Bounds.named(rule.name(), back.get(0).definition()).equals(rule)) {
            return null;
        }
        stated.putAll(keys);
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("standard", keys.size() == 1 ? keys.keySet().iterator().next() : List.copyOf(keys.keySet()));
        if (!back.get(0).definition().equals(rule)) {
            entry.put("as", rule.name());
        }
        return entry;
    }

    /** Whether loading this alone gives the column's rules, with their options and in their order. */
    boolean saysAll() {
        return load(stated).rest().stream()
                .map(rule -> new DeclaredRule(rule.definition(), rule.options()))
                .toList()
                .equals(column.spec().rules());
    }

    /** The properties of the field. */
    Map<String, Object> properties() {
        Map<String, Object> all = new LinkedHashMap<>();
        if (column.spec().isPrimitive() && column.defaultValue() == null) {
            all.put("required", true);
        }
        all.putAll(stated);
        return asField(all);
    }

    private Constraints load(Map<String, Object> keys) {
        Problems unheard = new Problems("", true);
        Fields field = Fields.of(Trees.jsonOrText(JsonValues.write(asField(keys), Integer.MAX_VALUE)), unheard);
        return Constraints.of(field, standard.type(), column.spec(), true, unheard);
    }

    private static Map<String, Object> asField(Map<String, Object> keys) {
        Map<String, Object> constraints = new LinkedHashMap<>(keys);
        Map<String, Object> field = new LinkedHashMap<>();
        SchemaWriter.putUnlessEmpty(field, "format", constraints.remove("format"));
        SchemaWriter.putUnlessEmpty(field, "constraints", constraints);
        return field;
    }
}
