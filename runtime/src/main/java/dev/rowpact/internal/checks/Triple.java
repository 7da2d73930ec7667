package dev.rowpact.internal.checks;

import dev.rowpact.internal.block.DoubleVector;

/** Three vectors that must ascend in each row. Memory delivers three columns at once faster than two and then one. */
record Triple(DoubleVector least, DoubleVector middle, DoubleVector most, boolean strict) {
    /** The first row in a span that does not ascend, or else the span's end. */
    int firstFailure(int from, int to) {
        return strict
                ? firstNotBelow(
                        least.array(),
                        least.offset(),
                        middle.array(),
                        middle.offset(),
                        most.array(),
                        most.offset(),
                        from,
                        to)
                : firstNotAtMost(
                        least.array(),
                        least.offset(),
                        middle.array(),
                        middle.offset(),
                        most.array(),
                        most.offset(),
                        from,
                        to);
    }

    private static int firstNotBelow(
            double[] a, int aStart, double[] b, int bStart, double[] c, int cStart, int from, int to) {
        for (int i = from; i < to; i++) {
            if (!(a[aStart + i] < b[bStart + i] && b[bStart + i] < c[cStart + i])) {
                return i;
            }
        }
        return to;
    }

    private static int firstNotAtMost(
            double[] a, int aStart, double[] b, int bStart, double[] c, int cStart, int from, int to) {
        for (int i = from; i < to; i++) {
            if (!(a[aStart + i] <= b[bStart + i] && b[bStart + i] <= c[cStart + i])) {
                return i;
            }
        }
        return to;
    }
}
