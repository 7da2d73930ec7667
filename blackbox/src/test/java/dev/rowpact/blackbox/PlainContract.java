package dev.rowpact.blackbox;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * The plain version of a contract. Its rules are listed in the order of a report: by column, then as declared, with a
 * record's rules after those of the component where they are reported.
 */
final class PlainContract<T> {
    final List<PlainRule<T>> rules = new ArrayList<>();
    boolean nested;

    /** Starts the rules that are reported at a column. The value may be made of several, and is null to skip a row. */
    <V> Rules<V> column(String name, Function<T, V> value) {
        return new Rules<>(name, value);
    }

    /** Starts the rules of whole rows, which are reported at a column or, for a dash, at none. */
    Rules<T> rowsAt(String name) {
        return new Rules<>(name, row -> row);
    }

    /** Something that is equal when the parts are equal to a rule, or null if a part is. */
    static Object key(Object... parts) {
        return Arrays.asList(parts).contains(null)
                ? null
                : Arrays.stream(parts).map(PlainContract::canonical).toList();
    }

    private static Object canonical(Object value) {
        if (value instanceof BigDecimal number) {
            return number.stripTrailingZeros();
        } else if (value instanceof Double number) {
            return number + 0.0;
        }
        return value;
    }

    /** The decimal that a finite number is written as. */
    static BigDecimal decimal(Object number) {
        return new BigDecimal(number.toString());
    }

    /** Each method adds a rule, or sets an option of the last one. */
    final class Rules<V> {
        private final String column;
        private final Function<T, V> value;

        private Rules(String column, Function<T, V> value) {
            this.column = column;
            this.value = value;
        }

        Rules<V> cell(String name, Predicate<V> test) {
            return afterEarlier(name, (cell, earlier) -> test.test(cell));
        }

        Rules<V> cellOrNull(String name, Predicate<V> test) {
            return add(
                    name,
                    (rows, table) -> rows.entrySet().stream()
                            .map(row ->
                                    new PlainRule.Finding(row.getKey(), column, test.test(value.apply(row.getValue()))))
                            .toList());
        }

        Rules<V> afterEarlier(String name, BiPredicate<V, List<V>> test) {
            return add(name, (rows, table) -> {
                List<V> earlier = new ArrayList<>();
                return judge(rows, cell -> {
                    boolean passed = test.test(cell, earlier);
                    earlier.add(cell);
                    return passed;
                });
            });
        }

        /** The test takes the previous value, then this one. The first value passes. */
        Rules<V> afterPrevious(String name, BiPredicate<V, V> test) {
            return afterEarlier(
                    name, (cell, earlier) -> earlier.isEmpty() || test.test(earlier.get(earlier.size() - 1), cell));
        }

        /** The column's values decide the test of each. */
        Rules<V> amongAll(String name, Function<List<V>, Predicate<V>> test) {
            return add(
                    name,
                    (rows, table) ->
                            judge(rows, test.apply(List.copyOf(values(rows).values()))));
        }

        Rules<V> references(Function<T, V> target) {
            return add(
                    "references",
                    (rows, table) ->
                            judge(rows, cell -> table.stream().map(target).anyMatch(cell::equals)));
        }

        Rules<V> whole(String name, Predicate<List<V>> test) {
            return add(
                    name,
                    (rows, table) -> List.of(new PlainRule.Finding(
                            0, column, test.test(List.copyOf(values(rows).values())))));
        }

        /** A rule of what a cell holds. The parts come by their paths within the cell, such as {@code [1].name}. */
        <P> Rules<V> parts(String name, Function<V, Map<String, P>> parts, Predicate<P> test) {
            nested = true;
            return add(name, (rows, table) -> {
                List<PlainRule.Finding> findings = new ArrayList<>();
                values(rows)
                        .forEach((row, cell) -> parts.apply(cell)
                                .forEach((path, part) ->
                                        findings.add(new PlainRule.Finding(row, column + path, test.test(part)))));
                return findings;
            });
        }

        Rules<V> when(Predicate<T> condition) {
            last().when = condition;
            return this;
        }

        Rules<V> by(Function<T, ?> group) {
            last().group = group;
            return this;
        }

        Rules<V> mostly(int percent) {
            last().percent = percent;
            return this;
        }

        Rules<V> warning() {
            last().warning = true;
            return this;
        }

        private Map<Integer, V> values(Map<Integer, T> rows) {
            Map<Integer, V> values = new TreeMap<>();
            rows.forEach((number, row) -> values.put(number, value.apply(row)));
            values.values().removeIf(Objects::isNull);
            return values;
        }

        private List<PlainRule.Finding> judge(Map<Integer, T> rows, Predicate<V> test) {
            List<PlainRule.Finding> findings = new ArrayList<>();
            values(rows).forEach((row, cell) -> findings.add(new PlainRule.Finding(row, column, test.test(cell))));
            return findings;
        }

        private Rules<V> add(String name, PlainRule.Judge<T> judge) {
            rules.add(new PlainRule<>(column, name, judge));
            return this;
        }

        private PlainRule<T> last() {
            return rules.get(rules.size() - 1);
        }
    }
}
