package dev.rowpact.blackbox;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;

/** A rule written the plain, slow way, with the options that all rules take. */
final class PlainRule<T> {
    /** One thing that was checked. Row 0 is the whole table. */
    record Finding(long row, String column, boolean passed) {}

    /** Judges the rows that the rule applies to, which come by their numbers and in order. */
    interface Judge<T> {
        List<Finding> judge(Map<Integer, T> rows, List<T> wholeTable);
    }

    final String column;
    final String name;
    private final Judge<T> judge;

    Predicate<T> when = row -> true;
    Function<T, ?> group = row -> "all";
    int percent = 100;
    boolean warning;

    PlainRule(String column, String name, Judge<T> judge) {
        this.column = column;
        this.name = name;
        this.judge = judge;
    }

    List<Finding> findings(List<T> table) {
        Map<Object, Map<Integer, T>> groups = new LinkedHashMap<>();
        for (int i = 0; i < table.size(); i++) {
            T row = table.get(i);
            if (when.test(row) && group.apply(row) != null) {
                groups.computeIfAbsent(group.apply(row), unused -> new TreeMap<>())
                        .put(i + 1, row);
            }
        }
        return groups.isEmpty()
                ? judge.judge(Map.of(), table)
                : groups.values().stream()
                        .flatMap(rows -> judge.judge(rows, table).stream())
                        .toList();
    }

    boolean passes(List<Finding> findings) {
        return findings.stream().filter(Finding::passed).count() * 100 >= (long) findings.size() * percent;
    }
}
