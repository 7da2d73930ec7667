package dev.rowpact.documents.internal.tree;

import dev.rowpact.internal.json.JsonValues;
import dev.rowpact.internal.types.Decimals;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Writes maps, lists and single values as YAML that versions 1.1 and 1.2 read alike. The library's emitter is for 1.2 alone:
 * it leaves {@code NO} and {@code 1:30} bare.
 */
public final class YamlText {
    private static final Pattern BARE =
            Pattern.compile("(?i)(?!(?:y|n|yes|no|on|off|true|false|null)$)[a-z][\\w .,()/-]*+(?<! )");

    /** A reader looks no further than 1,024 characters for a key's colon. */
    private static final int LONGEST_KEY = 1000;

    private YamlText() {}

    public static String of(Map<String, ?> document) {
        StringBuilder out = new StringBuilder();
        write(document, "", out);
        return out.toString();
    }

    /** The first line's indent has been written. */
    private static void write(@Nullable Object value, String indent, StringBuilder out) {
        String lead = "";
        if (value instanceof Map<?, ?> map && !map.isEmpty()) {
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                String key = text(String.valueOf(entry.getKey()));
                out.append(lead).append(key.length() > LONGEST_KEY ? "? " + key + "\n" + indent : key);
                out.append(isBlock(entry.getValue()) ? ":\n" + indent + "  " : ": ");
                write(entry.getValue(), indent + "  ", out);
                lead = indent;
            }
        } else if (value instanceof List<?> list && !list.isEmpty()) {
            for (Object item : list) {
                out.append(lead).append("- ");
                write(item, indent + "  ", out);
                lead = indent;
            }
        } else {
            out.append(single(value)).append('\n');
        }
    }

    private static boolean isBlock(@Nullable Object value) {
        return (value instanceof Map<?, ?> map && !map.isEmpty()) || (value instanceof List<?> list && !list.isEmpty());
    }

    private static String single(@Nullable Object value) {
        if (value == null || value instanceof Boolean || value instanceof Map || value instanceof List) {
            return String.valueOf(value);
        }
        if (value instanceof Number number) {
            // To version 1.1, 1E3 is text.
            return Decimals.isFinite(number)
                    ? new BigDecimal(number.toString()).toPlainString()
                    : number.toString().replace("NaN", ".nan").replace("Infinity", ".inf");
        }
        return text(JsonValues.plainText(value));
    }

    private static String text(String text) {
        if (BARE.matcher(text).matches()) {
            return text;
        }
        StringBuilder out = new StringBuilder("\"");
        text.codePoints().forEach(point -> {
            int known = "\"\\\n\r\t".indexOf(point);
            if (known >= 0) {
                out.append('\\').append("\"\\nrt".charAt(known));
            } else if (isVisible(point)) {
                out.appendCodePoint(point);
            } else {
                out.append(String.format(Character.isBmpCodePoint(point) ? "\\u%04X" : "\\U%08X", point));
            }
        });
        return out.append('"').toString();
    }

    private static boolean isVisible(int point) {
        return switch (Character.getType(point)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.UNASSIGNED,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> false;
            default -> true;
        };
    }
}
