package dev.rowpact.excel;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the strings of an xlsx file. */
final class XmlStrings {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private XmlStrings() {}

    /** Reads an {@code si} or {@code is} element: its text and runs, without the phonetic guides. */
    static String rich(Xml xml) throws IOException {
        StringBuilder text = new StringBuilder();
        append(xml, text, false);
        return text.toString();
    }

    private static void append(Xml xml, StringBuilder text, boolean inRun) throws IOException {
        while (xml.nextChild()) {
            if (xml.is("t")) {
                String piece = unescape(xml.text());
                xml.checkSize((long) text.length() + piece.length());
                text.append(piece);
            } else if (xml.is("r") && !inRun) {
                append(xml, text, true);
            } else {
                xml.skip();
            }
        }
    }

    /** Excel writes a character that XML cannot hold as {@code _x000D_}. */
    static String unescape(String text) {
        if (!text.contains("_x")) {
            return text;
        }
        return ESCAPE.matcher(text)
                .replaceAll(escape ->
                        Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(escape.group(1), 16))));
    }
}
