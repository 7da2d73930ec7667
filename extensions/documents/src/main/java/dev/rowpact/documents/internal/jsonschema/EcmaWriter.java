package dev.rowpact.documents.internal.jsonschema;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.patterns.Regex;
import dev.rowpact.internal.patterns.RegexParser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes a Java pattern as one that ECMA-262 finds in the same texts. A class is spelt out as the JDK reads it. */
final class EcmaWriter {
    private static final int MOST_RANGES = 32;
    private static final String BEFORE_LAST_BREAK = "(?:\\r\\n|[\\n\\r\\u0085\\u2028\\u2029])?$";
    private static final String CATEGORY = "\\\\[pP]\\{[CLMNPSZ][a-z]?}";
    private static final Pattern OF_CATEGORIES =
            Pattern.compile(CATEGORY + "|\\[(?:" + CATEGORY + "(?!-[^]])|[^]\\[\\\\&]|&(?!&))++]");

    private final boolean knowsCategories;
    private final Map<Regex.Atom, String> written = new HashMap<>();

    /** Edition 5.1, which ODCS cites, has no {@code \p}. */
    EcmaWriter(boolean knowsCategories) {
        this.knowsCategories = knowsCategories;
    }

    String pattern(String source, int flags, boolean partial) throws Inexpressible {
        RegexParser parser = new RegexParser(source, flags);
        List<String> options = new ArrayList<>();
        try {
            Regex.Choice whole = (Regex.Choice) parser.parse();
            String end =
                    !parser.hasLenientEnd() ? "$" : (flags & Pattern.UNIX_LINES) != 0 ? "\\n?$" : BEFORE_LAST_BREAK;
            if (parser.hasLenientEnd() && source.contains("\\z")) {
                throw unportable();
            }
            for (Regex option : whole.options()) {
                options.add(option(new ArrayList<>(((Regex.Sequence) option).parts()), partial, end));
            }
        } catch (RegexParser.Unsupported e) {
            throw unportable();
        }
        String body = String.join("|", options);
        return partial ? body : options.size() == 1 ? "^" + body + "$" : "^(?:" + body + ")$";
    }

    /** One character that a test accepts. */
    static String characters(IntPredicate accepts) throws Inexpressible {
        boolean negated = accepts.test(Character.MAX_CODE_POINT);
        StringBuilder ranges = new StringBuilder();
        int count = 0;
        for (int first = 0; first <= Character.MAX_CODE_POINT; first++) {
            int end = first;
            while (end <= Character.MAX_CODE_POINT && accepts.test(end) != negated) {
                end++;
            }
            if (end > first) {
                if (++count > MOST_RANGES) {
                    throw unportable();
                }
                ranges.append(character(first, true)).append(end - first > 2 ? "-" : "");
                ranges.append(end - first > 1 ? character(end - 1, true) : "");
                first = end;
            }
        }
        return count > 0 ? "[" + (negated ? "^" : "") + ranges + "]" : negated ? "[\\s\\S]" : "[^\\s\\S]";
    }

    /** Java's {@code $} forgives a last line break, which matters only to a search. */
    private String option(List<Regex> parts, boolean partial, String end) throws Inexpressible {
        if (!partial && !parts.isEmpty() && parts.get(0).equals(new Regex.Anchor(true))) {
            parts.remove(0);
        }
        String tail = "";
        if (!parts.isEmpty() && parts.get(parts.size() - 1).equals(new Regex.Anchor(false))) {
            parts.remove(parts.size() - 1);
            tail = partial ? end : "";
        }
        return write(new Regex.Sequence(parts), end) + tail;
    }

    private String write(Regex regex, String end) throws Inexpressible {
        if (regex instanceof Regex.Atom atom) {
            if (!written.containsKey(atom)) {
                written.put(atom, atom(atom));
            }
            return requireNonNull(written.get(atom));
        }
        if (regex instanceof Regex.Anchor anchor) {
            return anchor.atStart() ? "^" : end.equals("$") ? end : "(?=" + end + ")";
        }
        if (regex instanceof Regex.Repeat repeat) {
            String body = write(repeat.body(), end);
            boolean isUnit = repeat.body() instanceof Regex.Atom || repeat.body() instanceof Regex.Choice;
            return (isUnit ? body : "(?:" + body + ")") + quantifier(repeat.min(), repeat.max());
        }
        boolean isChoice = regex instanceof Regex.Choice;
        StringJoiner all = isChoice ? new StringJoiner("|", "(?:", ")") : new StringJoiner("");
        for (Regex part : isChoice ? ((Regex.Choice) regex).options() : ((Regex.Sequence) regex).parts()) {
            all.add(write(part, end));
        }
        return all.toString();
    }

    private String atom(Regex.Atom atom) throws Inexpressible {
        String source = atom.source();
        if ((atom.flags() & Pattern.CASE_INSENSITIVE) == 0 && source.matches("[^.]|\\\\\\p{Punct}")) {
            return character(source.codePointBefore(source.length()), false);
        }
        if (atom.flags() == 0) {
            boolean hasCategory = source.toLowerCase(Locale.ROOT).contains("\\p");
            if (source.matches("\\\\[dDwW]")
                    || (knowsCategories
                            && hasCategory
                            && OF_CATEGORIES.matcher(source).matches())) {
                return source;
            }
        }
        Matcher matcher = Pattern.compile(source, atom.flags()).matcher("");
        return characters(point -> matcher.reset(Character.toString(point)).matches());
    }

    private static String quantifier(int min, int max) {
        if (max == Regex.UNBOUNDED) {
            return min == 0 ? "*" : min == 1 ? "+" : "{" + min + ",}";
        }
        return min == max ? "{" + min + "}" : min == 0 && max == 1 ? "?" : "{" + min + "," + max + "}";
    }

    /** With the u flag, ECMA-262 refuses an escape that is not needed. */
    private static String character(int point, boolean inClass) {
        int control = "\t\n\f\r".indexOf(point);
        if (control >= 0) {
            return "\\" + "tnfr".charAt(control);
        }
        if (point < ' ' || (point > '~' && Character.isBmpCodePoint(point) && !Character.isLetter(point))) {
            return String.format("\\u%04X", point);
        }
        return ((inClass ? "\\^[]-" : "\\^$.|?*+()[]{}").indexOf(point) >= 0 ? "\\" : "") + Character.toString(point);
    }

    private static Inexpressible unportable() {
        return new Inexpressible("the pattern has no translation to ECMA-262");
    }
}
