package dev.rowpact.internal.report;

import dev.rowpact.internal.text.Words;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Lines for a terminal, in sections with a blank line between them. Nothing that it is given can steer the terminal. */
public final class TextPage {
    private static final int LONGEST_LINE = 2000;

    private final Appendable out;
    private final TextStyle style;
    private boolean started;
    private boolean gapDue;

    public TextPage(Appendable out, TextStyle style) {
        this.out = out;
        this.style = style;
    }

    TextStyle style() {
        return style;
    }

    /** Asks for a blank line, if there are lines both before and after. */
    public void gap() {
        gapDue = started;
    }

    public void line(String text) throws IOException {
        line(Ink.PLAIN, text);
    }

    void line(Ink ink, String text) throws IOException {
        painted(paint(ink, text));
    }

    String paint(Ink ink, String text) {
        return ink.on(Words.printable(Words.shortened(text, LONGEST_LINE)), style.color());
    }

    /** Takes a line whose parts came from {@link #paint}. */
    void painted(String line) throws IOException {
        out.append(gapDue ? "\n" : "").append(line).append('\n');
        started = true;
        gapDue = false;
    }

    void violation(@Nullable String source, Finding finding) throws IOException {
        painted(paint(Ink.BOLD, Wording.place(source, finding.row(), finding.line()))
                + paint(Ink.YELLOW, Wording.severity(finding))
                + paint(Ink.PLAIN, Wording.complaint(finding)));
    }
}
