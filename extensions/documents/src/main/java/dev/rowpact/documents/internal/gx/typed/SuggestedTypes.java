package dev.rowpact.documents.internal.gx.typed;

import dev.rowpact.documents.internal.gx.checks.Dtype;
import dev.rowpact.documents.internal.tree.Node;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The type that a column's expectations suggest. */
final class SuggestedTypes {
    private SuggestedTypes() {}

    /** The type that is stated, else the one that the values in its expectations have, else text. */
    static Class<?> of(List<Call> calls) {
        for (Call call : calls) {
            Class<?> stated = stated(call);
            if (stated != null && call.rule().holdsAlways()) {
                return stated;
            }
        }
        List<Class<?>> suggested =
                calls.stream().<Class<?>>map(SuggestedTypes::suggested).toList();
        return Stream.<Class<?>>of(Long.class, Double.class, Boolean.class, LocalDateTime.class, LocalDate.class)
                .filter(suggested::contains)
                .findFirst()
                .orElse(String.class);
    }

    /** The one type that covers all that an expectation on the type allows, or null. */
    static @Nullable Class<?> stated(Call call) {
        Set<Dtype> named = call.texts("type_", "type_list").stream()
                .map(Dtype::named)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        Map<Set<Dtype>, Class<?>> types = Map.of(
                Set.of(Dtype.INT), Long.class,
                Set.of(Dtype.FLOAT), Double.class,
                Set.of(Dtype.INT, Dtype.FLOAT), Double.class,
                Set.of(Dtype.BOOL), Boolean.class,
                Set.of(Dtype.TEXT), String.class,
                Set.of(Dtype.TEXT, Dtype.OBJECT), String.class,
                Set.of(Dtype.OBJECT), String.class);
        return types.get(named);
    }

    private static Class<?> suggested(Call call) {
        if (call.type().matches("column_(sum|mean|median|stdev|quantile_values|value_z_scores)_.*")) {
            return Double.class;
        }
        boolean bounds = call.type().matches("column_(values|min|max)_to_be_between");
        List<Node.Scalar> values = bounds ? call.values("min_value", "max_value") : call.values("value_set");
        Set<Node.Kind> kinds = values.stream().map(Node.Scalar::kind).collect(Collectors.toSet());
        if (kinds.equals(Set.of(Node.Kind.NUMBER))) {
            boolean listsAll = call.type().equals("column_values_to_be_in_set")
                    && call.rule().holdsAlways();
            return listsAll && allMatch(values, "-?\\d{1,15}") ? Long.class : Double.class;
        }
        if (bounds && !values.isEmpty() && allMatch(values, "\\d{4}-\\d\\d-\\d\\d([T ][\\d:.]+)?")) {
            return allMatch(values, ".{10}") ? LocalDate.class : LocalDateTime.class;
        }
        return kinds.equals(Set.of(Node.Kind.BOOLEAN)) ? Boolean.class : String.class;
    }

    private static boolean allMatch(List<Node.Scalar> values, String pattern) {
        return values.stream().allMatch(value -> value.text().matches(pattern));
    }
}
