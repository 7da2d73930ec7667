package dev.rowpact.internal.report;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.report.TextTable.Cell;
import dev.rowpact.internal.report.TextTable.Heading;
import dev.rowpact.internal.text.Words;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The columns' statistics as a table, with a tilde before each estimate. */
public final class StatisticsText {
    private static final String BARS = "▁▂▃▄▅▆▇█";
    private static final int MOST_BARS = 16;
    private static final MathContext DIGITS = new MathContext(6);

    private StatisticsText() {}

    /** Returns whether there were any. */
    public static boolean write(Outcome outcome, TextPage page) throws IOException {
        List<ColumnOutcome> columns = outcome.subject().columns().stream()
                .filter(column -> column.statistics() != null)
                .toList();
        if (columns.isEmpty()) {
            return false;
        }
        TextTable table = new TextTable(List.of(
                Heading.text("column", 32),
                Heading.number("values"),
                Heading.number("nulls"),
                Heading.number("unreadable"),
                Heading.number("distinct"),
                Heading.text("min", 20),
                Heading.text("max", 20),
                Heading.number("mean"),
                Heading.number("deviation"),
                Heading.text("histogram", MOST_BARS)));
        boolean estimated = false;
        for (ColumnOutcome column : columns) {
            Figures figures = requireNonNull(column.statistics());
            estimated |= figures.distinctEstimated() || (figures.commonestEstimated() && repeats(figures));
            table.add(
                    List.of(
                            Cell.of(column.name()),
                            Cell.of(Words.number(figures.values())),
                            Cell.of(Words.number(figures.nulls())),
                            Cell.of(figures.unreadable() == 0 ? "" : Words.number(figures.unreadable())),
                            Cell.of(mark(figures.distinctEstimated()) + Words.number(figures.distinct())),
                            Cell.of(figures.min()),
                            Cell.of(figures.max()),
                            Cell.of(rounded(figures.mean())),
                            Cell.of(rounded(figures.stdDev())),
                            Cell.of(bars(figures.histogram()))),
                    remarks(figures));
        }
        page.gap();
        table.write(page);
        if (estimated) {
            page.line(Ink.FAINT, "~ marks an estimate");
        }
        page.gap();
        return true;
    }

    private static String mark(boolean estimated) {
        return estimated ? "~" : "";
    }

    private static boolean repeats(Figures figures) {
        return !figures.commonest().isEmpty() && figures.commonest().get(0).count() > 1;
    }

    private static List<String> remarks(Figures figures) {
        List<String> remarks = new ArrayList<>();
        if (repeats(figures)) {
            remarks.add("commonest: " + Wording.counted(figures.commonest(), mark(figures.commonestEstimated())));
        }
        if (!figures.custom().isEmpty()) {
            remarks.add(Wording.pairs(figures.custom()));
        }
        return remarks;
    }

    private static String rounded(@Nullable Double number) {
        if (number == null || !Double.isFinite(number)) {
            return Objects.toString(number, "");
        }
        BigDecimal rounded = BigDecimal.valueOf(number).round(DIGITS).stripTrailingZeros();
        return Math.abs(rounded.scale()) > 10 ? rounded.toString() : rounded.toPlainString();
    }

    /** Only an empty bar is blank. */
    private static String bars(List<Figures.Bin> bins) {
        int binsPerBar = Math.max(1, (bins.size() + MOST_BARS - 1) / MOST_BARS);
        double[] counts = new double[(bins.size() + binsPerBar - 1) / binsPerBar];
        for (int i = 0; i < bins.size(); i++) {
            counts[i / binsPerBar] += (double) bins.get(i).count();
        }
        double highest = Arrays.stream(counts).max().orElse(0);
        StringBuilder bars = new StringBuilder();
        for (double count : counts) {
            bars.append(count == 0 ? ' ' : BARS.charAt((int) Math.round(count / highest * (BARS.length() - 1))));
        }
        return bars.toString();
    }
}
