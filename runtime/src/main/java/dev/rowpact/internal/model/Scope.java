package dev.rowpact.internal.model;

import dev.rowpact.internal.text.Names;
import dev.rowpact.internal.text.Words;
import dev.rowpact.spi.RecordBinding;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a rule can see while it is bound: the contract's columns, and the one that it is declared on, if any. */
public record Scope(
        Map<String, BoundColumn> byComponent,
        @Nullable BoundColumn owner,
        @Nullable RecordBinding<?> binding) {
    public BoundColumn column() throws DefinitionException {
        if (owner == null) {
            throw new DefinitionException("belongs on a component; on the record it would never run");
        }
        return owner;
    }

    public BoundColumn column(String component) throws DefinitionException {
        BoundColumn column = byComponent.get(component);
        if (column != null) {
            return column;
        }
        String meant = component;
        for (BoundColumn other : byComponent.values()) {
            meant = other.name().equals(component) ? other.spec().component() : meant;
        }
        throw new DefinitionException("names " + Words.quoted(component) + ", which is not a column"
                + Names.suggestion(meant, byComponent.keySet()));
    }

    /** The columns of a rule that stands on a component, or names them in an element when it stands on the record. */
    public List<BoundColumn> ownerOr(List<String> components, String element) throws DefinitionException {
        if (components.isEmpty() == (owner == null)) {
            throw new DefinitionException(
                    components.isEmpty() ? "on a record needs " + element : "takes " + element + " only on the record");
        }
        if (Set.copyOf(components).size() < components.size()) {
            throw new DefinitionException("names a column twice");
        }
        return components.isEmpty() ? List.of(column()) : columns(components);
    }

    public List<BoundColumn> columns(List<String> components) throws DefinitionException {
        List<BoundColumn> columns = new ArrayList<>();
        List<String> problems = new ArrayList<>();
        for (String component : components) {
            try {
                columns.add(column(component));
            } catch (DefinitionException e) {
                problems.add(e.getMessage());
            }
        }
        if (!problems.isEmpty()) {
            throw new DefinitionException(String.join("; it also ", problems));
        }
        return List.copyOf(columns);
    }
}
