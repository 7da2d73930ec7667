package dev.rowpact.documents.internal.gx;

import dev.rowpact.documents.internal.gx.checks.ValueSet;
import dev.rowpact.documents.internal.gx.checks.Values;
import dev.rowpact.internal.checks.Operator;
import dev.rowpact.internal.types.ValueType;
import dev.rowpact.spi.Cells;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Builds the parts of one row condition, with the meaning that pandas gives them, and gathers the columns that they read. */
final class Conditions {
    static final List<Operator> OPERATORS = List.of(
            Operator.EQUAL, Operator.UNEQUAL, Operator.LESS, Operator.AT_MOST, Operator.GREATER, Operator.AT_LEAST);

    /** A column or a literal. The cells are those of {@link #columns}, in that order. */
    interface Operand {
        @Nullable
        Object in(Cells cells);
    }

    private final List<String> columns = new ArrayList<>();

    List<String> columns() {
        return columns;
    }

    Operand column(String name) {
        if (!columns.contains(name)) {
            columns.add(name);
        }
        int position = columns.indexOf(name);
        return cells -> cells.get(position);
    }

    static @Nullable Operator operator(String symbol) {
        return OPERATORS.stream()
                .filter(one -> one.symbol().equals(symbol))
                .findFirst()
                .orElse(null);
    }

    /** A null differs from everything, and has no order. Values that cannot be ordered make the row a violation. */
    static Predicate<Cells> comparison(Operand left, Operator operator, Operand right) {
        return cells -> {
            Object a = left.in(cells);
            Object b = right.in(cells);
            int sign = a == null || b == null ? ValueType.UNORDERED : Values.compare(a, b);
            if (sign == ValueType.UNORDERED && a != null && b != null && !operator.isEquality()) {
                throw new IllegalArgumentException(Values.show(a) + " cannot be compared with " + Values.show(b));
            }
            return operator.equals(Operator.UNEQUAL) ? sign != 0 : operator.accepts(sign);
        };
    }

    static Predicate<Cells> among(Operand operand, List<? extends @Nullable Object> values) {
        ValueSet set = new ValueSet(values, false);
        return cells -> {
            Object value = operand.in(cells);
            return value != null && set.indexOf(value) >= 0;
        };
    }

    static Predicate<Cells> isNull(Operand operand) {
        return cells -> operand.in(cells) == null;
    }

    static Predicate<Cells> joined(List<Predicate<Cells>> parts, boolean all) {
        return cells -> {
            for (Predicate<Cells> part : parts) {
                if (part.test(cells) != all) {
                    return !all;
                }
            }
            return all;
        };
    }
}
