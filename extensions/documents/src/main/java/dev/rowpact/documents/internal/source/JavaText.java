package dev.rowpact.documents.internal.source;

import dev.rowpact.internal.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Puts users' text into Java source so that it stays text. */
final class JavaText {
    static final int WIDTH = 120;
    /** A class file holds 65,535 bytes of a string, and a character takes up to three. */
    static final int LONGEST_STRING = 21_000;

    private static final Pattern MEANS_MORE_IN_JAVADOC = Pattern.compile("(?<=^|[ {])@|(?<=\\*)/|\\\\(?=u)");
    private static final Pattern UNICODE_ESCAPE = Pattern.compile("(?<!\\\\)((?:\\\\\\\\)*\\\\)u");

    private JavaText() {}

    static String literal(String text) {
        return '"' + Words.printable(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
    }

    /** The lines of a comment. The compiler reads Unicode escapes even there. */
    static List<String> comment(String first, String rest, String text) {
        return wrap(
                first, rest, split(UNICODE_ESCAPE.matcher(Words.printable(text)).replaceAll("$1\\\\u")));
    }

    /** A doc comment, or nothing if there is nothing to say. */
    static List<String> javadoc(String indent, String description, Map<String, String> parameters) {
        List<String> lines = new ArrayList<>();
        if (!description.isBlank()) {
            lines.addAll(wrap(indent + " * ", indent + " * ", split(inJavadoc(description))));
        }
        if (lines.size() == 1
                && parameters.isEmpty()
                && lines.get(0).length() + 4 <= WIDTH
                && description.charAt(0) != '*') {
            return List.of(indent + "/** " + inJavadoc(description) + " */");
        }
        if (!lines.isEmpty() && !parameters.isEmpty()) {
            lines.add(indent + " *");
        }
        parameters.forEach((name, text) ->
                lines.addAll(wrap(indent + " * @param " + name + " ", indent + " *     ", split(inJavadoc(text)))));
        if (!lines.isEmpty()) {
            lines.add(0, indent + "/**");
            lines.add(indent + " */");
        }
        return lines;
    }

    /** Fills lines with pieces that a space separates. */
    static List<String> wrap(String first, String rest, List<String> pieces) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder(first).append(pieces.get(0));
        for (String piece : pieces.subList(1, pieces.size())) {
            if (line.length() + 1 + piece.length() > WIDTH) {
                lines.add(line.toString());
                line = new StringBuilder(rest).append(piece);
            } else {
                line.append(' ').append(piece);
            }
        }
        lines.add(line.toString());
        return lines;
    }

    private static String inJavadoc(String text) {
        String html = Words.printable(text.strip().replaceAll("\\s+", " "))
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
        return MEANS_MORE_IN_JAVADOC.matcher(html).replaceAll("{@literal $0}");
    }

    /** The words, where an inline tag counts as part of one. */
    private static List<String> split(String text) {
        return List.of(text.split("(?<!\\{@literal) ", -1));
    }
}
