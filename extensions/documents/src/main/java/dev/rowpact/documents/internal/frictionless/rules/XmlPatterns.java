package dev.rowpact.documents.internal.frictionless.rules;

import java.util.Map;
import java.util.regex.Pattern;

/**
 * Translates XML Schema's patterns to Java's. What XML Schema has no meaning for, such as a look-ahead, keeps Java's.
 * As in the standard's own example, {@code ^} and {@code $} are anchors at the ends of a branch.
 */
public final class XmlPatterns {
    /** The start of the message of a translated pattern, which the pattern as it was written follows. */
    public static final String COMPLAINT = "\"{value}\" does not match ";

    private static final String NAME_START = ":A-Z_a-z\\u00C0-\\u00D6\\u00D8-\\u00F6\\u00F8-\\u02FF\\u0370-\\u037D"
            + "\\u037F-\\u1FFF\\u200C\\u200D\\u2070-\\u218F\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF"
            + "\\uFDF0-\\uFFFD\\x{10000}-\\x{EFFFF}";
    private static final String NAME = NAME_START + "\\-.0-9\\u00B7\\u0300-\\u036F\\u203F\\u2040";
    private static final Map<Character, String> ESCAPES = Map.of(
            'd', "\\p{Nd}",
            'D', "\\P{Nd}",
            's', "[ \\t\\n\\r]",
            'S', "[^ \\t\\n\\r]",
            'w', "[^\\p{P}\\p{Z}\\p{C}]",
            'W', "[\\p{P}\\p{Z}\\p{C}]",
            'i', "[" + NAME_START + "]",
            'I', "[^" + NAME_START + "]",
            'c', "[" + NAME + "]",
            'C', "[^" + NAME + "]");
    private static final Pattern JAVA_ONLY = Pattern.compile(
            "\\(\\?|[*+?}][?+]|&&|\\\\[^nrt\\\\|.?*+(){}\\[\\]^dDsSwWpP-]|\\\\[pP](?!\\{[A-Z][a-z]?})|\\[[^\\]]*\\[");
    private static final Pattern BRANCH_START = Pattern.compile("(?s)|.*(?:[(|]|\\(\\?[a-z]*[:=!)])");
    private static final int DEEPEST = 100;

    private final String source;
    private int at;

    private XmlPatterns(String source) {
        this.source = source;
    }

    public static String toJava(String pattern) {
        return new XmlPatterns(pattern).translate();
    }

    /** Whether a pattern of Java's uses no syntax that XML Schema lacks. */
    public static boolean hasSharedSyntax(String java) {
        // Escapes that both have are taken out first, so that they are not mistaken for what they escape.
        return !JAVA_ONLY
                .matcher(java.replaceAll("\\\\[\\\\|.?*+(){}\\[\\]^-]", "x").replaceAll("\\\\[pP]\\{[A-Z][a-z]?}", "x"))
                .find();
    }

    private String translate() {
        StringBuilder out = new StringBuilder();
        while (at < source.length()) {
            char c = source.charAt(at++);
            out.append(
                    switch (c) {
                        case '\\' -> escape();
                        case '[' -> characterClass(0);
                        case '.' -> source.startsWith("(?s)") ? "." : "[^\\n\\r]";
                        case '^' ->
                            BRANCH_START
                                            .matcher(source)
                                            .region(Math.max(0, at - 10), at - 1)
                                            .matches()
                                    ? "^"
                                    : "\\^";
                        case '$' -> at == source.length() || "|)".indexOf(source.charAt(at)) >= 0 ? "$" : "\\$";
                        default -> String.valueOf(c);
                    });
        }
        return out.toString();
    }

    private String escape() {
        if (at == source.length()) {
            return "\\";
        }
        char c = source.charAt(at++);
        if ((c == 'p' || c == 'P') && source.startsWith("{Is", at)) {
            at += "{Is".length();
            return "\\" + c + "{In";
        }
        return ESCAPES.getOrDefault(c, "\\" + c);
    }

    /** A class that is never closed stays so, for Java to complain of. */
    private String characterClass(int depth) {
        StringBuilder out = new StringBuilder("[");
        while (at < source.length()) {
            char c = source.charAt(at++);
            if (c == ']') {
                return out + "]";
            }
            if (c == '-' && source.startsWith("[", at) && out.length() > 1 && depth < DEEPEST) {
                at++;
                String subtracted = characterClass(depth + 1);
                return "[" + out + "]&&[^" + subtracted + "]" + (source.startsWith("]", at++) ? "]" : "");
            }
            out.append(
                    c == '\\'
                            ? escape()
                            : c == '[' || (c == '&' && source.startsWith("&", at)) ? "\\" + c : String.valueOf(c));
        }
        return out.toString();
    }
}
