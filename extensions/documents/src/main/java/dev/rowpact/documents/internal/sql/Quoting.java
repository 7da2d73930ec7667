package dev.rowpact.documents.internal.sql;

import dev.rowpact.internal.text.Words;
import java.util.ArrayList;
import java.util.List;

/** Names and text in standard SQL, with no control code left as it is. */
final class Quoting {
    private Quoting() {}

    static String name(String name) {
        return '"' + Words.printable(name).replace("\"", "\"\"") + '"';
    }

    /** Text on one line, for where an expression may not stand. */
    static String remark(String text) {
        return literal(Words.printable(text.replaceAll("\\s+", " ")));
    }

    /** An expression that is exactly the text. */
    static String text(String text) throws NoSql {
        List<String> parts = new ArrayList<>();
        int start = 0;
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            int point = text.codePointAt(at);
            if (point == 0 || Character.getType(point) == Character.SURROGATE) {
                throw new NoSql("it has a character that SQL's text cannot hold");
            }
            String one = Character.toString(point);
            if (Character.isBmpCodePoint(point) && !Words.printable(one).equals(one)) {
                parts.addAll(at > start ? List.of(literal(text.substring(start, at))) : List.of());
                parts.add("CHR(" + point + ")");
                start = at + 1;
            }
        }
        if (start < text.length() || parts.isEmpty()) {
            parts.add(literal(text.substring(start)));
        }
        return parts.size() == 1 ? parts.get(0) : "(" + String.join(" || ", parts) + ")";
    }

    private static String literal(String text) {
        return "'" + text.replace("'", "''") + "'";
    }
}
