package dev.rowpact.internal.checks;

import dev.rowpact.internal.block.DoubleVector;
import dev.rowpact.internal.block.LongVector;
import dev.rowpact.internal.block.Vector;

/**
 * Compares two vectors of longs, or two of doubles, without regard to gaps. Each loop has one comparison and no call,
 * so the JIT unrolls it whatever other operators the process has seen.
 */
public final class Pairs {
    private Pairs() {}

    /** The first row in a span for which {@code left[row - lag] operator right[row]} is false, or else the span's end. */
    public static int firstFailure(Operator operator, Vector left, int lag, Vector right, int from, int to) {
        return operator.greater() && !operator.less()
                ? firstFailure(operator.mirrored(), right, 0, left, lag, from, to)
                : firstFailure(operator, left, lag, right, 0, from, to);
    }

    private static int firstFailure(
            Operator operator, Vector left, int leftLag, Vector right, int rightLag, int from, int to) {
        if (left instanceof LongVector a) {
            LongVector b = (LongVector) right;
            return firstFailure(operator, a.array(), a.offset() - leftLag, b.array(), b.offset() - rightLag, from, to);
        }
        DoubleVector a = (DoubleVector) left;
        DoubleVector b = (DoubleVector) right;
        return firstFailure(operator, a.array(), a.offset() - leftLag, b.array(), b.offset() - rightLag, from, to);
    }

    private static int firstFailure(Operator operator, long[] a, int aStart, long[] b, int bStart, int from, int to) {
        if (!operator.isEquality()) {
            return operator.equal()
                    ? firstNotAtMost(a, aStart, b, bStart, from, to)
                    : firstNotBelow(a, aStart, b, bStart, from, to);
        }
        int i = from;
        while (i < to && operator.holds(a[aStart + i], b[bStart + i])) {
            i++;
        }
        return i;
    }

    private static int firstFailure(
            Operator operator, double[] a, int aStart, double[] b, int bStart, int from, int to) {
        if (!operator.isEquality()) {
            return operator.equal()
                    ? firstNotAtMost(a, aStart, b, bStart, from, to)
                    : firstNotBelow(a, aStart, b, bStart, from, to);
        }
        int i = from;
        while (i < to && operator.holds(a[aStart + i], b[bStart + i])) {
            i++;
        }
        return i;
    }

    private static int firstNotBelow(long[] a, int aStart, long[] b, int bStart, int from, int to) {
        for (int i = from; i < to; i++) {
            if (!(a[aStart + i] < b[bStart + i])) {
                return i;
            }
        }
        return to;
    }

    private static int firstNotBelow(double[] a, int aStart, double[] b, int bStart, int from, int to) {
        for (int i = from; i < to; i++) {
            if (!(a[aStart + i] < b[bStart + i])) {
                return i;
            }
        }
        return to;
    }

    private static int firstNotAtMost(long[] a, int aStart, long[] b, int bStart, int from, int to) {
        for (int i = from; i < to; i++) {
            if (!(a[aStart + i] <= b[bStart + i])) {
                return i;
            }
        }
        return to;
    }

    private static int firstNotAtMost(double[] a, int aStart, double[] b, int bStart, int from, int to) {
        for (int i = from; i < to; i++) {
            if (!(a[aStart + i] <= b[bStart + i])) {
                return i;
            }
        }
        return to;
    }
}
