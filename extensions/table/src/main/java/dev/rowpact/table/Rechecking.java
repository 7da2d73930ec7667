package dev.rowpact.table;

import dev.rowpact.Report;
import dev.rowpact.ValidationOptions;
import dev.rowpact.annotations.Severity;
import dev.rowpact.internal.Bridge;
import dev.rowpact.internal.engine.Run;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.Schema;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Checks rows that are already stored. */
final class Rechecking {
    private Rechecking() {}

    static Report report(Table<?> table, ValidationOptions options, boolean acrossRows) {
        return Bridge.get().report(start(table, options, acrossRows).finish(), table.schema());
    }

    /** The table, if it passes every rule. */
    static <T> Table<T> whole(Table<T> unchecked) {
        return passing(unchecked, rule -> true);
    }

    /** The table, if it passes the rules that can see one column. The others may have failed since a filter or a sort. */
    static <T> Table<T> column(Table<T> unchecked, int index) {
        // A constructor may change any column.
        boolean seesAll = unchecked.schema().spec().explicitConstructor();
        return passing(
                unchecked,
                rule -> rule.needsRecords()
                        || rule.declared() == null
                        || (seesAll && !rule.judge().columns().isEmpty())
                        || rule.columnsRead().stream().anyMatch(column -> column.index() == index));
    }

    private static <T> Table<T> passing(Table<T> unchecked, Predicate<BoundRule> matters) {
        Origin origin = unchecked.origin();
        Schema schema = unchecked.schema();
        Table<T> table = unchecked;
        Report report;
        if (schema.spec().explicitConstructor()) {
            // The constructor may change values, and the columns must hold what the records do.
            Loading built = Loading.of(schema, start(unchecked, origin.options(), true));
            table = new Table<>(unchecked.contract(), built.stores(), origin, unchecked.alignment());
            report = built.report();
        } else {
            report = report(unchecked, origin.options(), true);
        }
        Set<String> unaffected = schema.rules().stream()
                .filter(matters.negate())
                .map(rule -> rule.info().id())
                .collect(Collectors.toSet());
        boolean excused = report.rules().stream()
                .filter(result ->
                        !result.passed() && !result.skipped() && result.rule().severity() == Severity.ERROR)
                .allMatch(result -> unaffected.contains(result.rule().id()));
        if (!excused || unaffected.isEmpty()) {
            report.orThrow();
        }
        return table;
    }

    private static Run start(Table<?> table, ValidationOptions options, boolean acrossRows) {
        return Bridge.get().start(table.contract(), StoredFeed.of(table), options, acrossRows);
    }
}
