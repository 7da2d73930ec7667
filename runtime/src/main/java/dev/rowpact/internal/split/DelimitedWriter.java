package dev.rowpact.internal.split;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** Writes cells as RFC 4180 does, with line feeds. */
final class DelimitedWriter {
    private final Writer out;
    private final char separator;
    private int cells;
    private boolean lastWasEmpty;

    DelimitedWriter(OutputStream stream, String format) {
        this.out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
        this.separator = format.equals("tsv") ? '\t' : ',';
    }

    void cell(@Nullable String text) throws IOException {
        if (cells++ > 0) {
            out.write(separator);
        }
        lastWasEmpty = text == null || text.isEmpty();
        if (text != null && !lastWasEmpty) {
            out.write(needsQuotes(text) ? '"' + text.replace("\"", "\"\"") + '"' : text);
        }
    }

    /** A row of one empty cell gets quotes, since it would otherwise be a blank line. */
    void endRow() throws IOException {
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
