package dev.rowpact.documents.internal.sql;

import dev.rowpact.internal.patterns.Regex;
import dev.rowpact.internal.patterns.RegexParser;
import dev.rowpact.internal.text.Words;
import dev.rowpact.spi.rules.MatchesRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Patterns for the {@code ~} operator. Each database has its own dialect, so every character class is spelt out as the JDK
 * reads it. A mark is added to the text and the pattern, since H2's {@code $} would forgive a last line break.
 */
final class SqlPatterns {
    private static final int MOST_RANGES = 24;
    private static final int MOST_REPEATS = 255;
    private static final String ANYTHING = "[\\s\\S]*";
    private static final String LAST_LINE_BREAK = "(?:\\r\\n|[\\n\\r\u0085\u2028\u2029])?";

    private SqlPatterns() {}

    static String matching(String name, MatchesRule rule) throws NoSql {
        RegexParser parser = new RegexParser(rule.pattern(), rule.flags());
        List<String> options = new ArrayList<>();
        try {
            for (Regex option : ((Regex.Choice) parser.parse()).options()) {
                List<Regex> parts = new ArrayList<>(((Regex.Sequence) option).parts());
                boolean atStart = removeAnchor(parts, 0, true);
                boolean atEnd = removeAnchor(parts, parts.size() - 1, false);
                String end = !atEnd ? ANYTHING : parser.hasLenientEnd() ? LAST_LINE_BREAK : "";
                String body = write(new Regex.Sequence(parts));
                options.add(rule.partial() ? (atStart ? "" : ANYTHING) + body + end : body);
            }
        } catch (RegexParser.Unsupported e) {
            throw unportable();
        }
        return covers(name, options.size() == 1 ? options.get(0) : "(?:" + String.join("|", options) + ")");
    }

    static String notBlank(String name) throws NoSql {
        return "NOT (" + covers(name, characters(Words::isSpace) + "*") + ")";
    }

    static String trimmed(String name) throws NoSql {
        String solid = characters(point -> !Words.isSpace(point));
        return covers(name, "(?:" + solid + "(?:" + ANYTHING + solid + ")?)?");
    }

    private static String covers(String name, String pattern) throws NoSql {
        return "(" + name + " || '#') ~ " + Quoting.text("^" + pattern + "#$");
    }

    private static boolean removeAnchor(List<Regex> parts, int at, boolean atStart) {
        boolean found = !parts.isEmpty() && parts.get(at).equals(new Regex.Anchor(atStart));
        if (found) {
            parts.remove(at);
        }
        return found;
    }

    private static String write(Regex regex) throws NoSql {
        if (regex instanceof Regex.Atom atom) {
            Matcher matcher = Pattern.compile(atom.source(), atom.flags()).matcher("");
            return atom.flags() == 0 && atom.source().matches("[^.\\\\]")
                    ? character(atom.source().codePointAt(0))
                    : characters(
                            point -> matcher.reset(Character.toString(point)).matches());
        }
        if (regex instanceof Regex.Repeat repeat && Math.max(repeat.min(), repeat.max()) <= MOST_REPEATS) {
            String count = "{" + repeat.min()
                    + (repeat.min() == repeat.max() ? "" : "," + (repeat.max() == Regex.UNBOUNDED ? "" : repeat.max()))
                    + "}";
            return write(repeat.body())
                    + Map.of("{0,}", "*", "{1,}", "+", "{0,1}", "?").getOrDefault(count, count);
        }
        if (regex instanceof Regex.Sequence sequence) {
            return String.join("", writeAll(sequence.parts()));
        }
        if (regex instanceof Regex.Choice choice) {
            return "(?:" + String.join("|", writeAll(choice.options())) + ")";
        }
        throw unportable();
    }

    private static List<String> writeAll(List<Regex> parts) throws NoSql {
        List<String> written = new ArrayList<>();
        for (Regex part : parts) {
            written.add(write(part));
        }
        return written;
    }

    private static String characters(IntPredicate matches) throws NoSql {
        // Text in SQL cannot hold NUL, so a class that has it is written as its opposite.
        boolean negated = matches.test(0);
        StringBuilder ranges = new StringBuilder();
        int count = 0;
        for (int first = 1; first <= Character.MAX_CODE_POINT; first++) {
            int end = first;
            while (end <= Character.MAX_CODE_POINT && matches.test(end) != negated) {
                end++;
            }
            if (end > first) {
                if (++count > MOST_RANGES) {
                    throw unportable();
                }
                ranges.append(character(first)).append(end - first > 1 ? "-" + character(end - 1) : "");
                first = end;
            }
        }
        if (count == 0 && !negated) {
            throw unportable();
        }
        return count == 0 ? "[\\s\\S]" : "[" + (negated ? "^" : "") + ranges + "]";
    }

    private static String character(int point) {
        int control = "\t\n\f\r".indexOf(point);
        return control >= 0
                ? "\\" + "tnfr".charAt(control)
                : ("\\^$.|?*+()[]{}-&".indexOf(point) >= 0 ? "\\" : "") + Character.toString(point);
    }

    private static NoSql unportable() {
        return new NoSql("databases would not all read this pattern as Java does");
    }
}
