package dev.rowpact.internal.profile;

import dev.rowpact.internal.report.Figures;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Exact counts in the finest level of a scale that spans the values with a few hundred cells. That level depends only on
 * the least and the greatest value, so the result depends neither on their order nor on how they were divided.
 */
final class Histogram {
    private static final int MOST_BINS = 40;

    /** So many that bins of ten cells are few enough, wherever they start. */
    private static final int MOST_CELLS = (MOST_BINS - 1) * 10;

    private final Scale scale;
    private final int level;
    private final long first;
    private final long[] counts;

    /** An empty one for values from one cell of the finest level to another. */
    Histogram(Scale scale, int finest, long low, long high) {
        int fitting = finest;
        while (Long.compareUnsigned(
                        scale.coarsen(high, finest, fitting) - scale.coarsen(low, finest, fitting), MOST_CELLS)
                >= 0) {
            fitting++;
        }
        this.scale = scale;
        this.level = fitting;
        this.first = scale.coarsen(low, finest, level);
        this.counts = new long[(int) (scale.coarsen(high, finest, level) - first) + 1];
    }

    int level() {
        return level;
    }

    /** Counts a value in a cell of {@link #level}. */
    void count(long cell) {
        counts[(int) (cell - first)]++;
    }

    Histogram plus(Histogram other) {
        int shared = Math.max(level, other.level);
        Histogram sum = new Histogram(
                scale,
                shared,
                Math.min(cell(0, shared), other.cell(0, shared)),
                Math.max(cell(counts.length - 1, shared), other.cell(other.counts.length - 1, shared)));
        for (Histogram part : List.of(this, other)) {
            for (int i = 0; i < part.counts.length; i++) {
                if (part.counts[i] > 0) {
                    sum.counts[(int) (part.cell(i, sum.level) - sum.first)] += part.counts[i];
                }
            }
        }
        return sum;
    }

    List<Figures.Bin> bins() {
        if (counts.length == 1) {
            return List.of(onlyBin());
        }
        int width = scale.binWidths(level).stream()
                .filter(cells -> binOf(counts.length - 1, cells) < MOST_BINS)
                .findFirst()
                .orElseThrow();
        long[] totals = new long[binOf(counts.length - 1, width) + 1];
        for (int i = 0; i < counts.length; i++) {
            totals[binOf(i, width)] += counts[i];
        }
        BigInteger start = BigInteger.valueOf(first).subtract(BigInteger.valueOf(cellsBeforeFirst(width)));
        return IntStream.range(0, totals.length)
                .mapToObj(i -> bin(start.add(BigInteger.valueOf((long) i * width)), width, level, totals[i]))
                .toList();
    }

    /** A constant 2.5 lies between 2.5 and 2.6, which reads better than 2.50000000000001. */
    private Figures.Bin onlyBin() {
        long cell = first;
        int coarser = level;
        for (; coarser < 0 && cell % 10 == 0; coarser++) {
            cell /= 10;
        }
        return bin(BigInteger.valueOf(cell), 1, coarser, counts[0]);
    }

    private Figures.Bin bin(BigInteger start, int width, int atLevel, long count) {
        return new Figures.Bin(
                scale.edge(start, atLevel), scale.edge(start.add(BigInteger.valueOf(width)), atLevel), count);
    }

    private int binOf(int index, int width) {
        return (cellsBeforeFirst(width) + index) / width;
    }

    private int cellsBeforeFirst(int width) {
        return Math.floorMod(first + scale.lead(level, width), width);
    }

    private long cell(int index, int atLevel) {
        return scale.coarsen(first + index, level, atLevel);
    }
}
