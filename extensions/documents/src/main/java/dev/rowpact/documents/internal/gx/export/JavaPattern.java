package dev.rowpact.documents.internal.gx.export;

import dev.rowpact.internal.text.Words;
import dev.rowpact.spi.rules.MatchesRule;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites a pattern of Java's for Python's {@code search}. It knows only the syntax that means the same in both. */
final class JavaPattern {
    private static final String ESCAPE =
            "\\\\(?:[dDsSwWtnrfa]|x\\p{XDigit}{2}|u(?![dD][89a-fA-F])\\p{XDigit}{4}|[\\p{Punct} ])";
    private static final Pattern TOKEN = Pattern.compile(
            ESCAPE
                    + "|\\[\\^?+(?:" + ESCAPE + "|[^\\[\\]\\\\&-]|&(?!&)|(?<!\\\\[dDsSwW])-(?!-)|-(?=]))++]"
                    + "|(?:[*+?]|\\{\\d+(?:,\\d*)?})\\??+(?!\\+)"
                    + "|\\(\\?[:=!]|\\((?!\\?)|\\\\[AzZ]|[^\\\\\\[{(*+?]",
            Pattern.DOTALL);
    private static final Pattern FLAGS = Pattern.compile("\\(\\?([is]+)\\)");
    private static final String BREAKS = "\\n\\r\\x85\\u2028\\u2029";
    private static final String END_OF_LINE = "(?=(?:\\r\\n|[" + BREAKS + "])?\\Z)";

    private JavaPattern() {}

    static String inPython(MatchesRule rule) throws Inexpressible {
        String source = rule.pattern();
        if ((rule.flags() & ~(Pattern.CASE_INSENSITIVE | Pattern.DOTALL)) != 0) {
            throw new Inexpressible("Python has other flags for patterns");
        }
        Matcher leading = FLAGS.matcher(source);
        String letters = leading.lookingAt() ? leading.group(1) : "";
        boolean anyCase = letters.contains("i") || (rule.flags() & Pattern.CASE_INSENSITIVE) != 0;
        boolean dotAll = letters.contains("s") || (rule.flags() & Pattern.DOTALL) != 0;
        StringBuilder body = new StringBuilder();
        Matcher token = TOKEN.matcher(source);
        for (int at = letters.isEmpty() ? 0 : leading.end(); at < source.length(); at = token.end()) {
            if (!token.region(at, source.length()).lookingAt()) {
                throw new Inexpressible(
                        "Python reads its pattern differently from " + Words.quoted(source.substring(at)) + " on");
            }
            boolean anchoredAnyway = !rule.partial() && token.end() == source.length();
            body.append(
                    switch (token.group()) {
                        case "." -> dotAll ? "." : "[^" + BREAKS + "]";
                        case "$", "\\Z" -> anchoredAnyway ? "" : END_OF_LINE;
                        case "\\z" -> "\\Z";
                        default -> token.group();
                    });
        }
        // In Java, classes and case know only ASCII.
        String flags = (anyCase || source.matches("(?s).*\\\\[dDsSwW].*") ? "a" : "")
                + (anyCase ? "i" : "")
                + (dotAll ? "s" : "");
        return (flags.isEmpty() ? "" : "(?" + flags + ")") + (rule.partial() ? body : "^(?:" + body + ")\\Z");
    }
}
