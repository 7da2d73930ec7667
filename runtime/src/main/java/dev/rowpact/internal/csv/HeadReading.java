package dev.rowpact.internal.csv;

import dev.rowpact.internal.read.HeaderFinder;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** One way of reading the first rows: a separator, and where the table then starts. */
record HeadReading(byte separator, List<Head.Row> rows, HeaderFinder.Start start, HeaderFinder finder) {
    private static final Pattern OTHER_COMMA = Pattern.compile("(?<!\\d),|,(?!\\d)");

    Head.Row first() {
        return rows.get(start.index());
    }

    List<Head.Row> data() {
        return rows.subList(start.index() + (start.isHeader() ? 1 : 0), rows.size());
    }

    /**
     * Names count most, then rows as wide as the first, then a fit to the contract. The width is the last resort, and no
     * proof.
     */
    boolean isBetterThan(HeadReading other) {
        int order = Arrays.compare(proof(), other.proof());
        return order != 0 ? order > 0 : width() > other.width();
    }

    /** Whether both give the contract's table, and nothing tells which is meant. */
    boolean isAsLikelyAs(HeadReading other) {
        return separator != other.separator
                && start.names() == 0
                && fitsContract()
                && Arrays.compare(proof(), other.proof()) == 0;
    }

    private long[] proof() {
        return new long[] {
            start.names(), rowsAlike(), fitsContract() ? 1 : 0, startsWithData() ? 1 : 0, explainsCommas() ? 1 : 0
        };
    }

    boolean hasRowsAsWideAsHeader() {
        return rowsAlike() > 1;
    }

    int width() {
        return first().text().cells().size();
    }

    private long rowsAlike() {
        return width() == 1
                ? 0
                : rows.stream()
                        .skip(start.index())
                        .filter(row -> row.text().cells().size() == width())
                        .count();
    }

    private boolean fitsContract() {
        return width() > 1 && finder.hasCellForEachColumn(first().text());
    }

    private boolean startsWithData() {
        return width() > 1 && start.names() == 0 && finder.looksLikeData(first().text());
    }

    /** Whether there are commas, and all stand between digits, as in {@code Bonn;12,5}. */
    private boolean explainsCommas() {
        List<String> withCommas = data().stream()
                .flatMap(row -> row.text().cells().stream())
                .filter(cell -> cell.contains(","))
                .toList();
        return separator != ','
                && width() > 1
                && !withCommas.isEmpty()
                && withCommas.stream()
                        .noneMatch(cell -> OTHER_COMMA.matcher(cell).find());
    }
}
