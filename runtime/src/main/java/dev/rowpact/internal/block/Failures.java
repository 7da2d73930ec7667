package dev.rowpact.internal.block;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What one rule found in one block: how many rows it checked, and which of them failed, in order. */
public final class Failures {
    private static final int[] NO_ROWS = {};
    private static final @Nullable Object[] NO_DETAILS = {};

    private int[] rows = NO_ROWS;
    private @Nullable Object[] details = NO_DETAILS;
    private int count;
    private int checked;
    private int inCondition;
    private boolean unsorted;

    /** Forgets the count of checked rows, and the failures from a row on. */
    public void clearFrom(int row) {
        sort();
        while (count > 0 && rows[count - 1] >= row) {
            details[--count] = null;
        }
        checked = 0;
    }

    public void add(int row) {
        add(row, null);
    }

    /** The detail is whatever the rule needs to word its message later, should anyone ask for it. */
    public void add(int row, @Nullable Object detail) {
        if (count == rows.length) {
            rows = Arrays.copyOf(rows, count * 2 + 4);
            details = Arrays.copyOf(details, rows.length);
        }
        unsorted |= count > 0 && rows[count - 1] > row;
        rows[count] = row;
        details[count++] = detail;
    }

    /** Drops the failures of the rows that a test accepts. It is asked once for each, in order. */
    public void removeIf(IntPredicate test) {
        int left = 0;
        for (int i = 0; i < count; i++) {
            if (!test.test(rows[i])) {
                rows[left] = rows[i];
                details[left++] = details[i];
            }
        }
        Arrays.fill(details, left, count, null);
        count = left;
    }

    public void addChecked(int more) {
        checked += more;
    }

    /** For a rule with a condition, says how many rows meet it. */
    public void setInCondition(int rows) {
        inCondition = rows;
    }

    public int inCondition() {
        return inCondition;
    }

    public int checked() {
        return checked;
    }

    public int count() {
        return count;
    }

    public int row(int index) {
        return rows[index];
    }

    public @Nullable Object detail(int index) {
        return details[index];
    }

    /** Restores the order of rows, where failures came from more than one loop. */
    public void sort() {
        if (unsorted) {
            int[] oldRows = rows.clone();
            @Nullable Object[] oldDetails = details.clone();
            int[] order = IntStream.range(0, count)
                    .boxed()
                    .sorted(Comparator.comparingInt(i -> oldRows[i]))
                    .mapToInt(Integer::intValue)
                    .toArray();
            for (int i = 0; i < count; i++) {
                rows[i] = oldRows[order[i]];
                details[i] = oldDetails[order[i]];
            }
            unsorted = false;
        }
    }
}
