package dev.rowpact.internal.fix;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.json.JsonValues;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.model.Secrecy;
import dev.rowpact.internal.report.Change;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The corrections in one block. They go to its vectors, and never to the rows that it was given. */
public final class Fixes {
    /** A corrected cell. */
    public static final class Cell {
        private final String written;
        private final List<Step> steps;

        private Cell(String written, List<Step> steps) {
            this.written = written;
            this.steps = steps;
        }

        /** The cell before any change. */
        public String written() {
            return written;
        }

        public Object value() {
            return steps.get(steps.size() - 1).value();
        }

        public String text() {
            return JsonValues.plainText(value());
        }
    }

    private final List<BoundColumn> columns;
    private final Map<Integer, ColumnFixer> fixers;
    private final BitSet rows = new BitSet();
    private final Map<Integer, SortedMap<Integer, Cell>> cells = new HashMap<>();

    public Fixes(Schema schema, Map<Integer, ColumnFixer> fixers) {
        this.columns = schema.columns();
        this.fixers = fixers;
    }

    public void clear() {
        rows.clear();
        cells.clear();
    }

    /** Corrects the values of a column that break its rules. */
    public void correct(Block block, int column) {
        ColumnFixer fixer = fixers.get(column);
        if (fixer != null) {
            fixer.failingRows(block).stream().forEach(row -> apply(block, column, row, fixer.mend(block, row)));
        }
    }

    /** Corrects the cells that are no values of their type, given a looser reading of them, and drops their failures. */
    public void correctUnreadable(Block block, int column, Failures unreadable, IntFunction<@Nullable Object> loosely) {
        ColumnFixer fixer = requireNonNull(fixers.get(column));
        unreadable.removeIf(row -> {
            Object loose = loosely.apply(row);
            return loose != null && apply(block, column, row, fixer.mendUnreadable(loose));
        });
    }

    private boolean apply(Block block, int column, int row, List<Step> steps) {
        if (steps.isEmpty()) {
            return false;
        }
        Cell cell = new Cell(requireNonNull(block.written(column, row)), steps);
        block.vector(column).replace(row, cell.value());
        cells.computeIfAbsent(row, first -> new TreeMap<>()).put(column, cell);
        rows.set(row);
        return true;
    }

    /** Null unless the cell was corrected. */
    public @Nullable Cell cell(int column, int row) {
        return rows.get(row) ? requireNonNull(cells.get(row)).get(column) : null;
    }

    /** The rows with corrections, in order. */
    public int[] rows() {
        return rows.stream().toArray();
    }

    /** Forgets a row's corrections. The caller must make the vectors anew. */
    public void withdraw(int row) {
        rows.clear(row);
        cells.remove(row);
    }

    /** By row, then column, then in the order in which they were made. */
    public List<Change> changes(Block block, Secrecy secrecy) {
        List<Change> changes = new ArrayList<>();
        for (int row : rows()) {
            requireNonNull(cells.get(row)).forEach((column, cell) -> {
                boolean hidden = secrecy.hides(column);
                String before = cell.written;
                for (Step step : cell.steps) {
                    String after = JsonValues.plainText(step.value());
                    changes.add(new Change(
                            block.firstRow() + row,
                            block.line(row),
                            columns.get(column).name(),
                            hidden ? null : before,
                            hidden ? null : after,
                            step.ruleId()));
                    before = after;
                }
            });
        }
        return changes;
    }
}
