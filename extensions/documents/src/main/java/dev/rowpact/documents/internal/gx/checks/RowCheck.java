package dev.rowpact.documents.internal.gx.checks;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.checks.Operator;
import dev.rowpact.internal.keys.KeyValues;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.Judge;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.internal.types.DynamicType;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A test of a row's values in several columns, nulls among them. */
public record RowCheck(List<BoundColumn> columns, Ignoring ignoring, Test test, String wanted) implements Judge {
    /** The list is used again for the next row. */
    public interface Test {
        boolean passes(List<@Nullable Object> values);
    }

    /** Whether the first of two values stands so to the second. Nothing holds for a null. */
    public static Test comparing(Operator operator, boolean readsTimes) {
        return pair -> {
            Object a = pair.get(0);
            Object b = pair.get(1);
            if (a == null || b == null) {
                return false;
            }
            Object first = readsTimes ? Times.of(a) : a;
            return first != null && operator.accepts(Values.compare(first, b));
        };
    }

    /** Here a null equals a null. */
    public static Test amongPairs(List<List<@Nullable Object>> pairs) {
        ValueSet parts = new ValueSet(pairs.stream().flatMap(List::stream).toList(), false);
        Function<List<@Nullable Object>, List<Integer>> places = pair -> pair.stream()
                .map(part -> part == null ? -2 : parts.indexOf(part))
                .toList();
        Set<List<Integer>> allowed = pairs.stream().map(places).collect(Collectors.toSet());
        return pair -> allowed.contains(places.apply(pair));
    }

    /** Integers add exactly. With any other number the sum is that of doubles, as in pandas. */
    public static Test addingUpTo(Number total) {
        return values -> {
            BigDecimal exact = BigDecimal.ZERO;
            double rough = 0;
            boolean whole = true;
            for (Object value : values) {
                Number number = value == null ? null : Values.number(value);
                if (number == null) {
                    return false;
                }
                whole &= !(number instanceof Double);
                exact = whole ? exact.add(Decimals.of(number)) : exact;
                rough += number.doubleValue();
            }
            return whole ? Decimals.compare(exact, total) == 0 : rough == total.doubleValue();
        };
    }

    /** Two nulls are the same value. */
    public static Test allDifferent() {
        return values -> {
            Set<@Nullable Object> seen = new HashSet<>();
            return values.stream()
                    .allMatch(value -> seen.add(value == null ? null : DynamicType.INSTANCE.canonical(value)));
        };
    }

    @Override
    public void judge(Block block, Failures out) {
        List<@Nullable Object> values = new ArrayList<>();
        for (int row = 0; row < block.size(); row++) {
            if (ignoring.checks(block, columns, row)) {
                values.clear();
                for (int i = 0; i < columns.size(); i++) {
                    values.add(block.value(columns.get(i).index(), row));
                }
                out.addChecked(1);
                if (!test.passes(values)) {
                    out.add(row);
                }
            }
        }
    }

    @Override
    public String message(Block block, int row, @Nullable Object detail) {
        return wanted + " does not hold for " + KeyValues.show(block, columns, row);
    }
}
