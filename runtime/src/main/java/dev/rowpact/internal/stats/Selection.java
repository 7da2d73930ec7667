package dev.rowpact.internal.stats;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.IntFunction;

/** Finds the value of a given rank among ascending runs, and reads only a few values of each. */
final class Selection {
    /** Ascending values. */
    record Run(int size, IntFunction<BigDecimal> values) {
        BigDecimal get(int index) {
            return values.apply(index);
        }

        /** The first index in a range whose value is above this one, or with {@code orEqual} not below it. */
        int firstAbove(BigDecimal value, boolean orEqual, int from, int to) {
            int low = from;
            int high = to;
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (get(middle).compareTo(value) >= (orEqual ? 0 : 1)) {
                    high = middle;
                } else {
                    low = middle + 1;
                }
            }
            return low;
        }
    }

    private Selection() {}

    /** The rank counts from 0. A random pivot narrows the range of each run, as in quickselect. */
    static BigDecimal select(List<Run> runs, long rank) {
        int[] from = new int[runs.size()];
        int[] to = runs.stream().mapToInt(Run::size).toArray();
        while (true) {
            BigDecimal pivot = anyBetween(runs, from, to);
            int[] below = split(runs, pivot, true, from, to);
            if (rank < sum(below)) {
                to = below;
                continue;
            }
            from = split(runs, pivot, false, below, to);
            if (rank < sum(from)) {
                return pivot;
            }
        }
    }

    private static BigDecimal anyBetween(List<Run> runs, int[] from, int[] to) {
        long index = ThreadLocalRandom.current().nextLong(sum(to) - sum(from));
        int run = 0;
        for (; index >= to[run] - from[run]; run++) {
            index -= to[run] - from[run];
        }
        return runs.get(run).get(from[run] + (int) index);
    }

    private static int[] split(List<Run> runs, BigDecimal pivot, boolean orEqual, int[] from, int[] to) {
        int[] indexes = new int[from.length];
        Arrays.setAll(indexes, run -> runs.get(run).firstAbove(pivot, orEqual, from[run], to[run]));
        return indexes;
    }

    private static long sum(int[] counts) {
        return Arrays.stream(counts).asLongStream().sum();
    }
}
