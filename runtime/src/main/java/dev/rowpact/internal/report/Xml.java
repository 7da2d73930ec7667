package dev.rowpact.internal.report;

import static java.util.stream.Collectors.joining;

import dev.rowpact.internal.text.Words;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * Writes indented XML. Text is made printable first, which spells out every character that XML forbids. The JDK's writer
 * lets those through, and would cost the runtime a module.
 */
final class Xml {
    private static final int LONGEST_TEXT = 2000;

    private final Writer out;
    private final Deque<String> open = new ArrayDeque<>();

    Xml(Writer out) {
        this.out = out;
    }

    void declare() throws IOException {
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    }

    /** The attributes are names and values in turn. */
    void open(String element, Object... attributes) throws IOException {
        out.write(start(element, attributes) + ">\n");
        open.push(element);
    }

    void close() throws IOException {
        String element = open.pop();
        out.write("  ".repeat(open.size()) + "</" + element + ">\n");
    }

    void leaf(String element, List<String> lines, Object... attributes) throws IOException {
        out.write(start(element, attributes)
                + (lines.isEmpty()
                        ? "/>\n"
                        : lines.stream().map(Xml::escaped).collect(joining("\n", ">", "</" + element + ">\n"))));
    }

    private String start(String element, Object... attributes) {
        StringBuilder tag =
                new StringBuilder("  ".repeat(open.size())).append('<').append(element);
        for (int i = 0; i < attributes.length; i += 2) {
            tag.append(' ')
                    .append(attributes[i])
                    .append("=\"")
                    .append(escaped(attributes[i + 1].toString()).replace("\"", "&quot;"))
                    .append('"');
        }
        return tag.toString();
    }

    /** It is ASCII, and so true to the declaration in whatever encoding the writer has. */
    private static String escaped(String text) {
        StringBuilder escaped = new StringBuilder();
        for (int c : Words.printable(Words.shortened(text, LONGEST_TEXT))
                .codePoints()
                .toArray()) {
            switch (c) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                default -> escaped.append(c < 0x7F ? Character.toString(c) : "&#" + c + ";");
            }
        }
        return escaped.toString();
    }
}
