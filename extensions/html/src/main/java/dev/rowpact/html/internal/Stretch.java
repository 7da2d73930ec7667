package dev.rowpact.html.internal;

import dev.rowpact.Report;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows in which a rule's violations lie: a short stretch that holds nine in ten of them, or else all. */
record Stretch(long firstRow, long lastRow, long inside, long violations, long rows) {
    private static final int FEWEST_FOR_A_PATTERN = 10;

    /** Null if no row has a violation. */
    static @Nullable Stretch of(List<Long> bands, Report report) {
        long all = bands.stream().mapToLong(Long::longValue).sum();
        if (all == 0) {
            return null;
        }
        Stretch most = shortest(bands, report, all - all / 10, all);
        Stretch whole = shortest(bands, report, all, all);
        return most.isCluster() && !whole.isCluster() ? most : whole;
    }

    private static Stretch shortest(List<Long> bands, Report report, long needed, long all) {
        Stretch best = new Stretch(1, report.rows(), all, all, report.rows());
        for (int from = 0; from < bands.size(); from++) {
            long inside = 0;
            int to = from;
            while (to < bands.size() && inside < needed) {
                inside += bands.get(to++);
            }
            Stretch stretch = new Stretch(
                    from * report.rowsPerBand() + 1,
                    Math.min(report.rows(), to * report.rowsPerBand()),
                    inside,
                    all,
                    report.rows());
            if (inside >= needed && stretch.length() < best.length()) {
                best = stretch;
            }
        }
        return best;
    }

    boolean isCluster() {
        return violations >= FEWEST_FOR_A_PATTERN && length() <= rows / 4;
    }

    String describe() {
        if (violations > 2 && length() >= rows * 0.75) {
            return "spread over the table";
        }
        return (inside < violations ? Numbers.share(inside, violations) + " " : "")
                + (length() == 1 ? "in " : "within ")
                + name(firstRow, lastRow);
    }

    static String name(long firstRow, long lastRow) {
        return firstRow == lastRow
                ? "row " + Numbers.whole(firstRow)
                : "rows " + Numbers.whole(firstRow) + "–" + Numbers.whole(lastRow);
    }

    private long length() {
        return lastRow - firstRow + 1;
    }
}
