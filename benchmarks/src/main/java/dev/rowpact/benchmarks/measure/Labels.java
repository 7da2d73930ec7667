package dev.rowpact.benchmarks.measure;

import java.util.Locale;

/** Words for the table's first column. */
public final class Labels {
    private Labels() {}

    public static String count(long count) {
        return count % 1_000_000 == 0 ? count / 1_000_000 + "M" : String.format(Locale.ROOT, "%,d", count);
    }

    public static String threads(int threads) {
        return threads == 1 ? "1 thread" : threads + " threads";
    }
}
