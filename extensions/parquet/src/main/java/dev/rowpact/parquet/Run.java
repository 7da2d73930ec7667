package dev.rowpact.parquet;

import java.util.stream.IntStream;

/** The stored values of one column in a run of rows, used again and again: numbers, or slices of one array. */
final class Run {
    /** Few enough that the cells of all columns stay in the processor's cache. */
    static final int MOST_ROWS = 512;

    private static final int[] EVERY_ROW = IntStream.range(0, MOST_ROWS).toArray();

    final long[] numbers = new long[MOST_ROWS];
    final int[] starts = new int[MOST_ROWS];
    final int[] ends = new int[MOST_ROWS];
    // Room to work in, for whichever step is under way.
    final int[] ints = new int[MOST_ROWS];
    final double[] doubles = new double[MOST_ROWS];
    final Value value = new Value();

    byte[] bytes = Value.EMPTY;
    /** The row of each value. The other rows are null. */
    int[] rows = EVERY_ROW;

    int count;

    private final int[] someRows = new int[MOST_ROWS];

    void fillRows(int length) {
        rows = EVERY_ROW;
        count = length;
    }

    /** Finds the rows that have a value, from the levels of an optional column, and returns whether those are sound. */
    boolean findRows(Levels definitions, int length) throws Damage {
        if (definitions.skipRepeated(1, length)) {
            fillRows(length);
            return true;
        }
        definitions.next(ints, length);
        int found = 0;
        int all = 0;
        for (int row = 0; row < length; row++) {
            someRows[found] = row;
            found += ints[row] & 1;
            all |= ints[row];
        }
        rows = someRows;
        count = found;
        return all >>> 1 == 0;
    }

    Value get(int index) {
        value.number = numbers[index];
        value.slice(bytes, starts[index], ends[index] - starts[index]);
        return value;
    }

    /** Lets go of the page. */
    void clear() {
        bytes = Value.EMPTY;
        value.slice(bytes, 0, 0);
    }
}
