package dev.rowpact.html.internal.site;

import dev.rowpact.html.internal.Numbers;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gathers one figure of any number of runs into the points of a chart. A point keeps its range, so no odd run vanishes. */
public final class Series {
    private static final int MOST_POINTS = 100;
    private static final int MOST_DOTS = 30;

    private final long runsPerPoint;
    private final @Nullable Point[] points;
    private double least = Double.POSITIVE_INFINITY;
    private double most = Double.NEGATIVE_INFINITY;
    private double last;
    private long drifts;

    private record Point(long count, double mean, double least, double most, boolean drifted) {
        Point plus(double value, boolean drifts) {
            double share = 1.0 / (double) (count + 1);
            return new Point(
                    count + 1,
                    mean * (1 - share) + value * share,
                    Math.min(least, value),
                    Math.max(most, value),
                    drifted || drifts);
        }
    }

    public Series(long runs) {
        this.runsPerPoint = runsPerPoint(runs);
        this.points = new Point[(int) ((runs + runsPerPoint - 1) / runsPerPoint)];
    }

    public static long runsPerPoint(long runs) {
        return (runs + MOST_POINTS - 1) / MOST_POINTS;
    }

    /** Takes the runs in order, each with its position among all. A run without the figure leaves a gap. */
    public void add(long position, @Nullable Double value, boolean drifted) {
        if (value != null) {
            int at = (int) (position / runsPerPoint);
            Point point = points[at];
            points[at] = point == null ? new Point(1, value, value, value, drifted) : point.plus(value, drifted);
            least = Math.min(least, value);
            most = Math.max(most, value);
            last = value;
            drifts += drifted ? 1 : 0;
        }
    }

    /** Empty if no run had the figure. Counts and shares are drawn from zero, and other numbers over their own range. */
    public Optional<Trend> toTrend(String title, Unit unit, String from, String to) {
        if (least > most) {
            return Optional.empty();
        }
        double bottom = unit == Unit.NUMBER ? least : 0;
        double highest = unit == Unit.RATE
                ? Arrays.stream(points)
                        .filter(Objects::nonNull)
                        .mapToDouble(Point::mean)
                        .max()
                        .orElse(0)
                : most;
        double top = unit != Unit.NUMBER && highest == 0 ? 1 : highest;
        StringBuilder line = new StringBuilder();
        StringBuilder dots = new StringBuilder();
        StringBuilder ranges = new StringBuilder();
        StringBuilder marks = new StringBuilder();
        for (int at = 0; at < points.length; at++) {
            Point point = points[at];
            if (point != null) {
                String x = coordinate(points.length == 1 ? 0.5 : at / (points.length - 1.0));
                String place = x + " " + height(point.mean(), bottom, top);
                line.append(hasPoint(at - 1) ? "L" : "M").append(place);
                dots.append(
                        points.length <= MOST_DOTS || !(hasPoint(at - 1) || hasPoint(at + 1))
                                ? "M" + place + "h0"
                                : "");
                ranges.append(
                        unit != Unit.RATE && point.least() < point.most()
                                ? "M" + x + " " + height(point.least(), bottom, top) + "V"
                                        + height(point.most(), bottom, top)
                                : "");
                marks.append(point.drifted() ? "M" + x + " -6V106" : "");
            }
        }
        String spoken = title + ": from " + unit.worded(least) + " to " + unit.worded(most) + ", last "
                + unit.worded(last) + (drifts == 0 ? "" : ", with drift in " + Numbers.count(drifts, "run"));
        return Optional.of(new Trend(
                title,
                spoken,
                unit.worded(last),
                unit.worded(top),
                unit.worded(bottom),
                from,
                to,
                line.toString(),
                dots.toString(),
                ranges.toString(),
                marks.toString()));
    }

    private boolean hasPoint(int at) {
        return at >= 0 && at < points.length && points[at] != null;
    }

    /** Halving keeps the differences of very large numbers finite. */
    private static String height(double value, double bottom, double top) {
        return coordinate(top == bottom ? 0.5 : (top / 2 - value / 2) / (top / 2 - bottom / 2));
    }

    private static String coordinate(double fraction) {
        return Numbers.length(fraction).replace("%", "");
    }

    public enum Unit {
        COUNT,
        SHARE,
        /** The share of runs for which something holds. Each run adds 0 or 1, so a range would say nothing. */
        RATE,
        NUMBER;

        private static final long PARTS = 1L << 52;

        public String worded(double value) {
            return this == SHARE || this == RATE
                    ? Numbers.share(Math.round(value * PARTS), PARTS)
                    : this == COUNT ? Numbers.whole(Math.round(value)) : Numbers.rounded(value);
        }
    }
}
