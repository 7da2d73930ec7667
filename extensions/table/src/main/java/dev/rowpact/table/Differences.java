package dev.rowpact.table;

import static dev.rowpact.table.KeyLookup.NONE;
import static java.util.Objects.requireNonNull;

import dev.rowpact.Column;
import dev.rowpact.KeyColumn;
import dev.rowpact.internal.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** How two tables of one contract differ. The left one is that on which {@code compare} was called. It is immutable. */
public final class Differences<T> {
    private static final int SHOWN_LINES = 10;

    private final TablePair<T> tables;
    private final Matches matches;
    /** For each cell that differs, the index of its pair in the high half and of its column in the low half. */
    private final long[] cells;

    private final int[] onlyLeft;
    private final int[] onlyRight;

    /** The matches have every left row once. */
    private Differences(TablePair<T> tables, Matches matches, Tolerance tolerance) {
        this.tables = tables;
        this.matches = matches;
        this.cells = differingCells(tables, matches, requireNonNull(tolerance));
        this.onlyLeft = IntStream.range(0, matches.size())
                .filter(row -> matches.right[row] == NONE)
                .toArray();
        BitSet unmatched = new BitSet();
        unmatched.set(0, tables.right().size());
        Arrays.stream(matches.right).filter(row -> row != NONE).forEach(unmatched::clear);
        this.onlyRight = unmatched.stream().toArray();
    }

    static <T> Differences<T> byPosition(Table<T> left, Table<T> right, Tolerance tolerance) {
        return new Differences<>(
                new TablePair<>(left, right, null), Matches.byPosition(left.size(), right.size()), tolerance);
    }

    static <T> Differences<T> byKey(Table<T> left, Table<T> right, KeyColumn<T, ?> key, Tolerance tolerance) {
        return new Differences<>(
                new TablePair<>(left, right, key.asColumn()),
                Matches.of(JoinSide.one(left, key), JoinSide.one(right, key), true),
                tolerance);
    }

    /** Whether every row has a partner, and no cell differs. */
    public boolean isEmpty() {
        return cells.length == 0 && onlyLeft.length == 0 && onlyRight.length == 0;
    }

    /** The cells that differ in rows that both tables have, by left row and then by column. */
    public List<CellDifference<T>> cells() {
        List<Column<T, ?>> columns = tables.left().contract().columns();
        return new LazyList<>(cells.length, index -> {
            int pair = (int) (cells[index] >>> 32);
            return new CellDifference<>(
                    tables, columns.get((int) cells[index]), matches.left[pair], matches.right[pair]);
        });
    }

    /** The left table's rows that have no partner. */
    public Table<T> onlyLeft() {
        return tables.left().gather(onlyLeft);
    }

    /** The right table's rows that have no partner. */
    public Table<T> onlyRight() {
        return tables.right().gather(onlyRight);
    }

    /** The first differences of each kind, without sensitive values, and how many there are. */
    @Override
    public String toString() {
        List<String> lines = new ArrayList<>();
        List<String> totals = new ArrayList<>();
        if (cells.length > 0) {
            addFirst(lines, cells());
            totals.add(Words.count(cells.length, "cell") + (cells.length == 1 ? " differs" : " differ"));
        }
        addUnmatched(lines, totals, tables.left(), onlyLeft, "only on the left");
        addUnmatched(lines, totals, tables.right(), onlyRight, "only on the right");
        lines.add(isEmpty() ? "no differences" : String.join(", ", totals));
        return String.join("\n", lines);
    }

    private void addUnmatched(List<String> lines, List<String> totals, Table<T> table, int[] rows, String where) {
        if (rows.length > 0) {
            addFirst(lines, new LazyList<>(rows.length, index -> tables.place(table, rows[index]) + ": " + where));
            totals.add(Words.count(rows.length, "row") + " " + where);
        }
    }

    private static void addFirst(List<String> lines, List<?> items) {
        items.stream().limit(SHOWN_LINES).forEach(item -> lines.add(item.toString()));
        if (items.size() > SHOWN_LINES) {
            lines.add("and " + Words.number(items.size() - SHOWN_LINES) + " more");
        }
    }

    private static <T> long[] differingCells(TablePair<T> tables, Matches matches, Tolerance tolerance) {
        List<CellComparison> columns = new ArrayList<>();
        for (Column<T, ?> column : tables.left().contract().columns()) {
            columns.add(new CellComparison(
                    tables.left().store(column), tables.right().store(column), tolerance));
        }
        LongStream.Builder found = LongStream.builder();
        for (int pair = 0; pair < matches.size(); pair++) {
            for (int column = 0; matches.right[pair] != NONE && column < columns.size(); column++) {
                if (!columns.get(column).isSame(matches.left[pair], matches.right[pair])) {
                    found.add(((long) pair << 32) | column);
                }
            }
        }
        return found.build().toArray();
    }
}
