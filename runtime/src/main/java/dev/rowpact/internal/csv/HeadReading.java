package dev.rowpact.internal.csv;

import dev.rowpact.internal.read.HeaderFinder;
import java.util.List;

/** One way of reading the first rows: a separator, and where the table then starts. */
record HeadReading(byte separator, List<Head.Row> rows, HeaderFinder.Start start) {
    Head.Row first() {
        return rows.get(start.index());
    }

    List<Head.Row> data() {
        return rows.subList(start.index() + (start.isHeader() ? 1 : 0), rows.size());
    }

    /** Names count most, then rows as wide as the first, then a width at all. A tie keeps the usual separator. */
    boolean isBetterThan(HeadReading other) {
        if (start.names() != other.start.names()) {
            return start.names() > other.start.names();
        }
        return regularity() > other.regularity();
    }

    private long regularity() {
        int width = first().text().cells().size();
        long alike = data().stream()
                .filter(row -> row.text().cells().size() == width)
                .count();
        return width == 1 ? 0 : (alike + 1) * 1_000_000 + width;
    }
}
