package dev.rowpact.internal.report;

import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.types.NumberType;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** Text about a table in memory, laid out as reports are and as safe for a terminal. */
public final class Previews {
    private static final int MOST_WIDTH = 32;

    private Previews() {}

    /** Rows of cells under their columns' names. */
    public static String rows(List<BoundColumn> columns, List<List<String>> rows) {
        TextTable table = new TextTable(columns.stream()
                .map(column -> new TextTable.Heading(column.name(), MOST_WIDTH, column.type() instanceof NumberType))
                .toList());
        rows.forEach(row -> table.add(row.stream().map(TextTable.Cell::of).toList(), List.of()));
        return text(table::write);
    }

    public static String statistics(Outcome outcome) {
        return text(page -> StatisticsText.write(outcome, page));
    }

    private static String text(Content content) {
        StringBuilder out = new StringBuilder();
        try {
            content.write(new TextPage(out, TextStyle.USUAL));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString().stripTrailing();
    }

    private interface Content {
        void write(TextPage page) throws IOException;
    }
}
