package dev.rowpact.benchmarks.measure;

import java.math.BigDecimal;
import java.util.Locale;

/** One line of the table. The peer's cell names the peer, as in "DuckDB 3.07 s". */
public record Result(String work, String ours, String peer, String ratio, String target, boolean met) {
    /** Rowpact must be at least {@code times} as fast as the peer. */
    public static Result faster(String work, Timing ours, Timing peer, double times) {
        double ratio = peer.seconds() / ours.seconds();
        return of(work, ours, peer, format("%.2fx as fast", ratio), "at least " + plain(times) + "x", ratio >= times);
    }

    /** Rowpact may take at most {@code times} the peer's time. */
    public static Result within(String work, Timing ours, Timing peer, double times) {
        double ratio = ours.seconds() / peer.seconds();
        return of(work, ours, peer, format("%.2fx the time", ratio), "at most " + plain(times) + "x", ratio <= times);
    }

    /** Rowpact's process may hold at most {@code megabytes}. */
    public static Result memory(String work, Timing ours, Timing peer, int megabytes) {
        String target = "at most " + megabytes + " MB";
        if (ours.peakBytes() == 0) {
            return new Result(work, "unknown without GNU time", "", "", target, false);
        }
        return new Result(
                work,
                format("%.0f MB", ours.peakBytes() / 1e6),
                peer.name() + format(" %.0f MB", peer.peakBytes() / 1e6),
                format("%.2fx the memory", (double) ours.peakBytes() / peer.peakBytes()),
                target,
                ours.peakBytes() <= megabytes * 1e6);
    }

    /** A figure that has no peer and no target. */
    public static Result figure(String work, String ours) {
        return new Result(work, ours, "", "", "", false);
    }

    public String verdict() {
        return target.isEmpty() ? "" : met ? "met" : "missed";
    }

    private static Result of(String work, Timing ours, Timing peer, String ratio, String target, boolean met) {
        return new Result(work, ours.text(), peer.name() + " " + peer.text(), ratio, target, met);
    }

    private static String format(String pattern, double value) {
        return String.format(Locale.ROOT, pattern, value);
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
