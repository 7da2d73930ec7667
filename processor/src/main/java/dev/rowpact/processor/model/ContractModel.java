package dev.rowpact.processor.model;

import dev.rowpact.internal.model.ColumnSpec;
import dev.rowpact.internal.model.ContractSpec;
import dev.rowpact.internal.model.DeclaredRule;
import java.util.IdentityHashMap;
import java.util.List;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** All that was read from one record. The places are keyed by the identity of their rules. */
public record ContractModel(
        TypeElement record,
        ContractSpec spec,
        List<Component> components,
        List<CalledMethod> methods,
        IdentityHashMap<DeclaredRule, Place> places) {
    public Place placeOf(@Nullable DeclaredRule rule) {
        return places.getOrDefault(rule, Place.of(record));
    }

    /** The component, or the element of one, that has this very spec. */
    @SuppressWarnings("ReferenceEquality")
    public Component componentOf(ColumnSpec column) {
        return components.stream()
                .flatMap(Component::withElements)
                .filter(component -> component.spec() == column)
                .findFirst()
                .orElseThrow();
    }
}
