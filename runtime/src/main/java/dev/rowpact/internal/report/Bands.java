package dev.rowpact.internal.report;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Counts violations by their place in a table whose length is not known yet, in bands that double in width as it grows. */
public final class Bands implements Serializable {
    private static final long serialVersionUID = 1;

    private static final int MOST_BANDS = 64;

    private final long[] counts = new long[MOST_BANDS];
    private int shift;

    /** The least power of two that divides so many rows into no more than 64 bands. */
    public static long width(long rows) {
        return 1L << shiftFor(rows);
    }

    private static int shiftFor(long rows) {
        return Long.SIZE - Long.numberOfLeadingZeros(Math.max(0, rows - 1) / MOST_BANDS);
    }

    /** Rows count from 1, and may come in any order. */
    public void add(long row) {
        while ((row - 1) >> shift >= MOST_BANDS) {
            widen();
        }
        counts[(int) ((row - 1) >> shift)]++;
    }

    public void addAll(Bands other) {
        while (shift < other.shift) {
            widen();
        }
        for (int band = 0; band < MOST_BANDS; band++) {
            counts[band >> Math.min(shift - other.shift, 6)] += other.counts[band];
        }
    }

    public long total() {
        return Arrays.stream(counts).sum();
    }

    /** The count in each band of a table of so many rows. */
    public List<Long> counts(long rows) {
        while (shift < shiftFor(rows)) {
            widen();
        }
        List<Long> all = new ArrayList<>();
        for (int band = 0; band <= (rows - 1) >> shift; band++) {
            all.add(counts[band]);
        }
        return List.copyOf(all);
    }

    private void widen() {
        for (int band = 0; band < MOST_BANDS; band++) {
            counts[band] = band < MOST_BANDS / 2 ? counts[band * 2] + counts[band * 2 + 1] : 0;
        }
        shift++;
    }
}
