package dev.rowpact.documents.internal.gx;

import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.patterns.PatternTest;
import dev.rowpact.internal.text.Words;
import dev.rowpact.spi.rules.MatchesRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** Compiles a pattern of Python's {@code re}, to be searched for. Only what Java would read differently is rewritten. */
public final class PythonPattern {
    private static final Pattern FLAGS = Pattern.compile("\\(\\?([aimsux]+)\\)");
    private static final Pattern REPEAT = Pattern.compile("\\{(?:\\d+|\\d*,\\d*)}");
    private static final Pattern NAMED = Pattern.compile("\\(\\?P(?:<(\\w+)>|=(\\w+)\\))");
    private static final Pattern COMMENT = Pattern.compile("\\(\\?#[^)]*\\)");
    private static final Pattern CODE = Pattern.compile("\\\\(?:U(\\p{XDigit}{8})|([0-3][0-7]{2}|0[0-7]?))");
    private static final Pattern LINE_COMMENT = Pattern.compile("#[^\n]*|\\s");

    private final String source;
    private final StringBuilder out = new StringBuilder();
    private final List<String> groups = new ArrayList<>();
    private int flags = Pattern.UNIX_LINES | Pattern.UNICODE_CHARACTER_CLASS;
    private boolean verbose;
    private int at;

    private PythonPattern(String source) {
        this.source = source;
    }

    static PatternTest compile(String source) throws DefinitionException {
        PythonPattern pattern = new PythonPattern(source);
        try {
            return PatternTest.of(pattern.translate(), pattern.flags, true);
        } catch (PatternSyntaxException e) {
            throw pattern.refusal(e.getDescription());
        }
    }

    /** The rule for {@code re.search}. */
    public static MatchesRule anywhere(String source) throws DefinitionException {
        PythonPattern pattern = new PythonPattern(source);
        return new MatchesRule(pattern.translate(), true, pattern.flags);
    }

    /** The rule for {@code re.match}, which is anchored at the start only. */
    public static MatchesRule atStart(String source) throws DefinitionException {
        PythonPattern pattern = new PythonPattern(source);
        String java = pattern.translate();
        // Alone it must be a pattern too, or its brackets could pair with ours.
        MatchesRule.compile(java, pattern.flags, true);
        String start = (pattern.flags & Pattern.MULTILINE) == 0 ? "^" : "\\A";
        String anchored =
                java.contains("|") ? start + "(?:" + java + ")" : java.startsWith(start) ? java : start + java;
        return new MatchesRule(anchored, true, pattern.flags);
    }

    private String translate() throws DefinitionException {
        for (Matcher given = take(FLAGS); given != null; given = take(FLAGS)) {
            String letters = given.group(1);
            flags |= (letters.contains("i") ? Pattern.CASE_INSENSITIVE : 0)
                    | (letters.contains("m") ? Pattern.MULTILINE : 0)
                    | (letters.contains("s") ? Pattern.DOTALL : 0);
            flags &= letters.contains("a") ? ~Pattern.UNICODE_CHARACTER_CLASS : -1;
            verbose |= letters.contains("x");
        }
        while (at < source.length()) {
            if (take(COMMENT) == null && (!verbose || take(LINE_COMMENT) == null)) {
                next();
            }
        }
        return out.toString();
    }

    private void next() throws DefinitionException {
        Matcher found = take(REPEAT);
        if (found != null) {
            out.append(found.group().replace("{,", "{0,"));
        } else if ((found = take(NAMED)) != null) {
            // Java allows no underscore in a group's name.
            String name = Objects.requireNonNullElse(found.group(1), found.group(2));
            if (!groups.contains(name)) {
                groups.add(name);
            }
            out.append(found.group(1) != null ? "(?<g" : "\\k<g")
                    .append(groups.indexOf(name))
                    .append('>');
        } else if (source.charAt(at) == '\\') {
            escape(false);
        } else if (source.charAt(at) == '[') {
            characterClass();
        } else {
            out.append(source.charAt(at) == '{' ? "\\" : "").append(source.charAt(at++));
        }
    }

    private void characterClass() throws DefinitionException {
        int first = at + (source.startsWith("[^", at) ? 2 : 1);
        out.append(source, at, first);
        for (at = first; at < source.length() && (at == first || source.charAt(at) != ']'); ) {
            if (source.charAt(at) == '\\') {
                escape(true);
            } else {
                out.append("[]&^".indexOf(source.charAt(at)) >= 0 ? "\\" : "").append(source.charAt(at++));
            }
        }
    }

    private void escape(boolean inClass) throws DefinitionException {
        Matcher code = take(CODE);
        if (code != null) {
            out.append("\\x{")
                    .append(
                            code.group(1) != null
                                    ? code.group(1)
                                    : Integer.toHexString(Integer.parseInt(code.group(2), 8)))
                    .append('}');
            return;
        }
        if (at + 1 == source.length()) {
            throw refusal("it ends in a backslash");
        }
        char letter = source.charAt(at + 1);
        at += 2;
        if (letter < 0x80 && Character.isLetter(letter) && "AbBdDsSwWZzafnrtvxu".indexOf(letter) < 0) {
            throw refusal("\\" + letter + " is not known");
        }
        out.append(
                letter == 'Z' ? "\\z" : letter == 'v' ? "\\x0B" : letter == 'b' && inClass ? "\\x08" : "\\" + letter);
    }

    private @Nullable Matcher take(Pattern token) {
        Matcher found = token.matcher(source).region(at, source.length());
        if (!found.lookingAt()) {
            return null;
        }
        at = found.end();
        return found;
    }

    private DefinitionException refusal(String why) {
        return new DefinitionException(Words.quoted(source) + " is no pattern of Python's that can be used: " + why);
    }
}
