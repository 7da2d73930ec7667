package dev.rowpact.html.internal;

import gg.jte.TemplateOutput;

/** Collects a page as ASCII, so that its length is its size and no encoding can garble it. */
final class PageBuffer implements TemplateOutput {
    static final int MOST_BYTES = 4_900_000;

    static final class Full extends RuntimeException {
        private static final long serialVersionUID = 1;

        Full() {
            super("the page does not fit in 5 MB");
        }
    }

    private final StringBuilder page = new StringBuilder();
    private final int mostBytes;

    PageBuffer(int mostBytes) {
        this.mostBytes = mostBytes;
    }

    @Override
    public void writeContent(String text) {
        writeContent(text, 0, text.length());
    }

    @Override
    public void writeContent(String text, int from, int to) {
        for (int at = from; at < to; ) {
            int character = text.codePointAt(at);
            if (character < 128) {
                page.append((char) character);
            } else {
                page.append("&#").append(character).append(';');
            }
            at += Character.charCount(character);
        }
        if (page.length() > mostBytes) {
            throw new Full();
        }
    }

    @Override
    public String toString() {
        return page.toString();
    }
}
