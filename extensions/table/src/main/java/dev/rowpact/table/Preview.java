package dev.rowpact.table;

import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.Secrecy;
import dev.rowpact.internal.report.Outcome;
import dev.rowpact.internal.report.StatisticsText;
import dev.rowpact.internal.report.TextPage;
import dev.rowpact.internal.report.TextStyle;
import dev.rowpact.internal.report.TextTable;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.NumberType;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table's first rows and its statistics as text, laid out as reports are and as safe for a terminal. */
final class Preview {
    private static final int MOST_ROWS = 10;
    private static final int MOST_COLUMNS = 12;
    private static final int MOST_WIDTH = 32;

    private Preview() {}

    static String of(Table<?> table) {
        List<BoundColumn> all = table.schema().columns();
        List<BoundColumn> columns = all.subList(0, Math.min(all.size(), MOST_COLUMNS));
        List<List<String>> rows = IntStream.range(0, Math.min(table.size(), MOST_ROWS))
                .mapToObj(row -> columns.stream()
                        .map(column ->
                                cell(column, table.stores().get(column.index()).get(row)))
                        .toList())
                .toList();
        StringJoiner text = new StringJoiner("\n");
        text.add(Words.printable(table.contract().name()) + ": " + Words.count(table.size(), "row"));
        if (!rows.isEmpty()) {
            text.add(layOut(columns, rows));
            if (table.size() > rows.size()) {
                text.add("and " + Words.count(table.size() - rows.size(), "more row"));
            }
            if (all.size() > columns.size()) {
                text.add("and " + Words.count(all.size() - columns.size(), "more column"));
            }
        }
        return text.toString();
    }

    private static String cell(BoundColumn column, @Nullable Object value) {
        if (Secrecy.holdsSensitive(column.spec())) {
            return Secrecy.HIDDEN;
        }
        if (value == null) {
            return "null";
        }
        String text = column.type().format(value);
        return text.isBlank() || text.equals("null") ? Words.quoted(text) : text;
    }

    private static String layOut(List<BoundColumn> columns, List<List<String>> rows) {
        TextTable table = new TextTable(columns.stream()
                .map(column -> new TextTable.Heading(column.name(), MOST_WIDTH, column.type() instanceof NumberType))
                .toList());
        rows.forEach(row -> table.add(row.stream().map(TextTable.Cell::of).toList(), List.of()));
        return text(table::write);
    }

    static String statistics(Outcome outcome) {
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
