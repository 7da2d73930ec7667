package dev.rowpact.documents.internal.rules;

import dev.rowpact.internal.checks.BoxedTest;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.CellRule;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.types.NestedType;
import dev.rowpact.internal.types.ValueType;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** No element of a list equals another. */
public record UniqueItemsRule() implements CellRule {
    @Override
    public String name() {
        return "unique-items";
    }

    @Override
    public String describe() {
        return "a list without repeats";
    }

    @Override
    public String complaint(Object value) {
        return "repeats an element";
    }

    @Override
    public CellTest test(BoundColumn column) throws DefinitionException {
        if (!(column.type() instanceof NestedType nested) || nested.kind() != NestedType.Kind.LIST) {
            throw DefinitionException.misfit(column.type(), "lists");
        }
        ValueType element = nested.parts().get(0).type();
        return new BoxedTest(column.type(), value -> {
            Set<@Nullable Object> seen = new HashSet<>();
            return ((List<?>) value).stream().allMatch(item -> seen.add(item == null ? null : element.canonical(item)));
        });
    }
}
