package dev.rowpact.internal.split;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rowpact.internal.text.Words;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** Writes cells as RFC 4180 does, with line feeds. */
public final class DelimitedWriter {
    private final Writer out;
    private final char separator;
    private int cells;
    private boolean lastWasEmpty;

    DelimitedWriter(OutputStream stream, String format) {
        this(new BufferedWriter(new OutputStreamWriter(stream, UTF_8)), format.equals("tsv") ? '\t' : ',');
    }

    public DelimitedWriter(Writer out, char separator) {
        this.out = out;
        this.separator = separator;
    }

    /** A cell that no spreadsheet runs as a formula, even one that also splits a TSV file at commas. */
    public void inertCell(@Nullable String text) throws IOException {
        cell(text == null ? null : Words.inertInSpreadsheets(text), text != null && text.indexOf(',') >= 0);
    }

    void cell(@Nullable String text) throws IOException {
        cell(text, false);
    }

    private void cell(@Nullable String text, boolean quoted) throws IOException {
        if (cells++ > 0) {
            out.write(separator);
        }
        lastWasEmpty = text == null || text.isEmpty();
        if (text != null && !lastWasEmpty) {
            out.write(quoted || needsQuotes(text) ? '"' + text.replace("\"", "\"\"") + '"' : text);
        }
    }

    /** A row of one empty cell gets quotes, since it would otherwise be a blank line. */
    public void endRow() throws IOException {
        out.write(cells == 1 && lastWasEmpty ? "\"\"\n" : "\n");
        cells = 0;
    }

    void flush() throws IOException {
        out.flush();
    }

    private boolean needsQuotes(String text) {
        return text.indexOf(separator) >= 0
                || text.indexOf('"') >= 0
                || text.indexOf('\n') >= 0
                || text.indexOf('\r') >= 0
                || text.charAt(0) <= ' '
                || text.charAt(text.length() - 1) <= ' ';
    }
}
