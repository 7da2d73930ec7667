package dev.rowpact.internal.report;

import dev.rowpact.internal.text.DisplayWidth;
import dev.rowpact.internal.text.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cells that line up in a terminal. A column that is empty in every row is left out. */
public final class TextTable {
    private static final String GUTTER = "  ";

    public record Heading(String title, int mostWidth, boolean alignsRight) {
        public static Heading text(String title, int mostWidth) {
            return new Heading(title, mostWidth, false);
        }

        public static Heading number(String title) {
            return new Heading(title, 30, true);
        }
    }

    public record Cell(String text, Ink ink) {
        public static Cell of(@Nullable String text) {
            return new Cell(text == null ? "" : text, Ink.PLAIN);
        }
    }

    private record Row(List<Cell> cells, List<String> remarks) {}

    private final List<Heading> headings;
    private final int[] widths;
    private final List<Row> rows = new ArrayList<>();

    public TextTable(List<Heading> headings) {
        this.headings = headings;
        this.widths = new int[headings.size()];
    }

    /** The remarks get indented lines of their own below the row. */
    public void add(List<Cell> cells, List<String> remarks) {
        List<Cell> fitted = new ArrayList<>();
        for (int i = 0; i < widths.length; i++) {
            fitted.add(new Cell(fit(cells.get(i).text(), i), cells.get(i).ink()));
            widths[i] = Math.max(widths[i], DisplayWidth.of(fitted.get(i).text()));
        }
        rows.add(new Row(fitted, remarks));
    }

    public void write(TextPage page) throws IOException {
        if (rows.isEmpty()) {
            return;
        }
        List<Cell> titles = new ArrayList<>();
        for (int i = 0; i < widths.length; i++) {
            titles.add(new Cell(fit(headings.get(i).title(), i), Ink.BOLD));
            widths[i] = widths[i] == 0
                    ? 0
                    : Math.max(widths[i], DisplayWidth.of(titles.get(i).text()));
        }
        write(titles, page);
        for (Row row : rows) {
            write(row.cells(), page);
            for (String remark : row.remarks()) {
                page.line("    " + remark);
            }
        }
    }

    private String fit(String text, int column) {
        return DisplayWidth.cut(
                Words.printable(Words.shortened(text, 400)),
                headings.get(column).mostWidth());
    }

    private void write(List<Cell> cells, TextPage page) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < widths.length; i++) {
            if (widths[i] > 0) {
                String padding =
                        " ".repeat(widths[i] - DisplayWidth.of(cells.get(i).text()));
                String text =
                        cells.get(i).ink().on(cells.get(i).text(), page.style().color());
                line.append(headings.get(i).alignsRight() ? padding + text : text + padding)
                        .append(GUTTER);
            }
        }
        page.painted(line.toString().stripTrailing());
    }
}
