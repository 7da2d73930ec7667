package dev.rowpact.html.internal;

import dev.rowpact.ColumnResult;
import dev.rowpact.RejectedRow;
import dev.rowpact.Violation;
import dev.rowpact.annotations.Severity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Examples of rejected rows. The columns with a bad cell come first, where they are seen without scrolling. */
public record RowsView(Shortlist<String> columns, Shortlist<Row> rows) {
    private static final int MOST_COLUMNS = 40;
    private static final int MOST_OF_A_RULE = 20;
    private static final int MOST_REASONS = 6;

    /** The mark is that of the cell's worst violation, or null. */
    public record Cell(
            @Nullable String text, boolean hidden, @Nullable Status mark) {}

    public record Row(Keys keys, String place, List<Cell> cells, Shortlist<ViolationView> reasons) {}

    private record Example(RejectedRow row, List<Violation> violations) {
        String firstRule() {
            return violations.isEmpty() ? "" : violations.get(0).ruleId();
        }
    }

    static RowsView of(Run run) {
        Shortlist<Example> examples =
                Shortlist.spread(run.limits.rejectedRows(), MOST_OF_A_RULE, examples(run), Example::firstRule);
        Map<@Nullable String, Status> worst = worstByColumn(
                examples.items().stream()
                        .flatMap(example -> example.violations().stream())
                        .toList(),
                run);
        Shortlist<Integer> columns = Shortlist.first(
                MOST_COLUMNS,
                IntStream.range(0, run.columns.size())
                        .boxed()
                        .sorted(Comparator.comparing(column ->
                                worst.getOrDefault(run.columns.get(column).name(), Status.PASSED)))
                        .toList());
        return new RowsView(
                columns.map(column -> Text.brief(run.columns.get(column).name())),
                examples.map(example -> row(example, columns.items(), run)).outOf(run.report.invalidRows()));
    }

    private static List<Example> examples(Run run) {
        Map<Long, Example> byRow = new LinkedHashMap<>();
        run.report.rejectedRows().forEach(row -> byRow.put(row.row(), new Example(row, new ArrayList<>())));
        for (Violation violation : run.violations) {
            Example example = byRow.get(violation.row());
            if (example != null) {
                example.violations().add(violation);
            }
        }
        return List.copyOf(byRow.values());
    }

    private static Map<@Nullable String, Status> worstByColumn(List<Violation> violations, Run run) {
        Map<@Nullable String, Status> worst = new HashMap<>();
        for (Violation violation : violations) {
            if (violation.severity() == Severity.ERROR) {
                worst.put(run.columnOf(violation), Status.FAILED);
            } else {
                worst.putIfAbsent(run.columnOf(violation), Status.WARNING);
            }
        }
        return worst;
    }

    private static Row row(Example example, List<Integer> columns, Run run) {
        Map<@Nullable String, Status> marks = worstByColumn(example.violations(), run);
        List<@Nullable String> written = example.row().cells();
        List<Cell> cells = new ArrayList<>();
        for (int index : columns) {
            ColumnResult column = run.columns.get(index);
            String text = index < written.size() ? written.get(index) : null;
            cells.add(new Cell(text == null ? null : Text.brief(text), column.isSensitive(), marks.get(column.name())));
        }
        List<Keys> keys = example.violations().stream()
                .limit(MOST_COLUMNS)
                .map(violation -> run.keys(violation.ruleId(), violation.column()))
                .toList();
        return new Row(
                keys.isEmpty() ? new Keys("none", "none") : Keys.union(keys),
                Text.place(example.row().line(), example.row().row()),
                cells,
                Shortlist.first(MOST_REASONS, example.violations()).map(violation -> ViolationView.of(violation, run)));
    }
}
