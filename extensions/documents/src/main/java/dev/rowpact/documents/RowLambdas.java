package dev.rowpact.documents;

import dev.rowpact.documents.internal.load.Draft;
import dev.rowpact.internal.text.Names;
import dev.rowpact.internal.text.Words;
import dev.rowpact.spi.Cells;
import dev.rowpact.spi.rules.CheckRule;
import dev.rowpact.spi.rules.RecordMethod;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Makes a builder's lambdas the methods that checks and conditions call. */
final class RowLambdas {
    private final Draft draft;

    RowLambdas(Draft draft) {
        this.draft = draft;
    }

    CheckRule check(String name, Function<Row, @Nullable Object> test, List<String> columns) {
        View view = new View(columns);
        return new CheckRule(draft.check(name, columns, cells -> test.apply(view.of(cells))));
    }

    RecordMethod condition(List<Constraint.Condition> all) {
        Predicate<Cells> test = cells -> true;
        for (Constraint.Condition one : all) {
            View view = new View(one.columns());
            test = test.and(cells -> one.test().test(view.of(cells)));
        }
        boolean wholeRows = all.stream().anyMatch(one -> one.columns().isEmpty());
        return draft.method(
                String.join(
                        " and ", all.stream().map(Constraint.Condition::name).toList()),
                wholeRows
                        ? List.of()
                        : all.stream()
                                .flatMap(one -> one.columns().stream())
                                .distinct()
                                .toList(),
                test);
    }

    /** The columns that a lambda named. It must see no other, whose cell might be unreadable and would look null. */
    private final class View {
        private final List<String> named;

        // Found late, since a condition may name a column that is added after its own.
        private volatile @Nullable Map<String, Integer> positions;

        View(List<String> named) {
            this.named = named;
        }

        Row of(Cells cells) {
            Map<String, Integer> known = positions;
            if (known == null) {
                known = locate();
                positions = known;
            }
            Map<String, @Nullable Object> values = new LinkedHashMap<>();
            known.forEach((name, position) -> values.put(name, cells.get(position)));
            return new Seen(values);
        }

        private Map<String, Integer> locate() {
            List<String> components =
                    draft.columns().stream().map(column -> column.component).toList();
            Map<String, Integer> found = new LinkedHashMap<>();
            (named.isEmpty() ? components : named).forEach(name -> found.put(name, components.indexOf(name)));
            return found;
        }
    }

    private static final class Seen extends Row {
        private final Map<String, @Nullable Object> values;

        Seen(Map<String, @Nullable Object> values) {
            this.values = values;
        }

        @Override
        public List<String> columns() {
            return List.copyOf(values.keySet());
        }

        @Override
        public @Nullable Object get(int position) {
            return values.get(columns().get(position));
        }

        @Override
        public @Nullable Object get(String column) {
            if (!values.containsKey(column)) {
                throw new IllegalArgumentException(Words.quoted(column) + " is not among the columns of this test, "
                        + Words.list(columns()) + Names.suggestion(column, values.keySet()));
            }
            return values.get(column);
        }
    }
}
