package dev.rowpact.html.internal;

import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Users' text, made short and visible. Escaping it is the templates' job. */
public final class Text {
    private Text() {}

    /** A name or a value. */
    public static String brief(String text) {
        return visible(shortened(text, 120));
    }

    /** A message, a note or a path. */
    public static String line(String text) {
        return visible(shortened(text, 600));
    }

    /** A rule's or a violation's column, which is null for whole rows and the table. */
    public static String column(@Nullable String name) {
        return name == null ? "(rows and table)" : brief(name);
    }

    /** Where a row is, by the number that an editor shows if it has one. */
    public static String place(@Nullable Long line, @Nullable Long row) {
        if (row == null) {
            return "table";
        }
        return line == null ? "row " + Numbers.whole(row) : "line " + Numbers.whole(line);
    }

    static String shortened(String text, int most) {
        if (text.length() <= most) {
            return text;
        }
        return text.substring(0, Character.isHighSurrogate(text.charAt(most - 1)) ? most - 1 : most) + "…";
    }

    /** Spells out the characters that show nothing or turn the text around them. Joiners are part of some scripts. */
    private static String visible(String text) {
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int usual = "\n\r\t".indexOf(c);
            if (usual >= 0) {
                out.append('\\').append("nrt".charAt(usual));
            } else if (Character.isISOControl(c)
                    || c == 0x2028
                    || c == 0x2029
                    || (Character.getType(c) == Character.FORMAT && c != 0x200C && c != 0x200D)) {
                out.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                out.append(c);
            }
        }
        return out.toString();
    }
}
