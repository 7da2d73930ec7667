package dev.rowpact.internal.patterns;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;

/** Reads a pattern that the JDK has accepted, and gives up on whatever needs backtracking or is at all unusual. */
public final class RegexParser {
    public static final class Unsupported extends Exception {
        private static final long serialVersionUID = 1;

        public Unsupported() {
            super(null, null, false, false);
        }
    }

    private static final int DEEPEST = 100;
    private static final int LAYOUT_FLAGS = Pattern.COMMENTS | Pattern.LITERAL | Pattern.CANON_EQ | Pattern.MULTILINE;

    private final String source;
    private int flags;
    private int at;
    private int anchors;
    private boolean lenientEnd;

    public RegexParser(String source, int flags) {
        this.source = source;
        this.flags = flags;
    }

    public Regex parse() throws Unsupported {
        require((flags & LAYOUT_FLAGS) == 0 && !source.contains("\\Q"));
        return choice(0);
    }

    /** Whether the pattern has {@code $} or {@code \Z}, which also match before a last line break. */
    public boolean hasLenientEnd() {
        return lenientEnd;
    }

    private Regex choice(int depth) throws Unsupported {
        require(depth < DEEPEST);
        List<Regex> options = new ArrayList<>();
        do {
            List<Regex> parts = new ArrayList<>();
            while (at < source.length() && source.charAt(at) != '|' && source.charAt(at) != ')') {
                int anchorsBefore = anchors;
                Regex part = primary(depth);
                parts.add(quantified(part, anchors > anchorsBefore));
            }
            options.add(new Regex.Sequence(parts));
        } while (take("|"));
        return new Regex.Choice(options);
    }

    private Regex quantified(Regex body, boolean anchored) throws Unsupported {
        int min;
        int max;
        if (take("*") || take("+")) {
            min = source.charAt(at - 1) == '*' ? 0 : 1;
            max = Regex.UNBOUNDED;
        } else if (take("?")) {
            min = 0;
            max = 1;
        } else if (take("{")) {
            String[] bounds = upTo('}').split(",", -1);
            min = Integer.parseInt(bounds[0]);
            max = bounds.length == 1 ? min : bounds[1].isEmpty() ? Regex.UNBOUNDED : Integer.parseInt(bounds[1]);
        } else {
            return body;
        }
        // The JDK leaves a loop at an empty turn, which only an anchor can tell.
        require(!take("+") && (!anchored || max == 1));
        take("?");
        return new Regex.Repeat(body, min, max);
    }

    private Regex primary(int depth) throws Unsupported {
        int start = at;
        if (take("(")) {
            return group(depth);
        }
        if (take("^") || take("\\A") || take("\\z") || take("$") || take("\\Z")) {
            char anchor = source.charAt(at - 1);
            anchors++;
            lenientEnd |= anchor == '$' || anchor == 'Z';
            return new Regex.Anchor(anchor == '^' || anchor == 'A');
        }
        if (take("[")) {
            skipClass();
        } else if (take("\\")) {
            skipEscape();
        } else {
            require("{*+?".indexOf(source.charAt(at)) < 0);
            at = source.offsetByCodePoints(at, 1);
        }
        return new Regex.Atom(source.substring(start, at), flags);
    }

    private Regex group(int depth) throws Unsupported {
        int outerFlags = flags;
        if (take("?<")) {
            require(Character.isLetter(source.charAt(at)));
            upTo('>');
        } else if (take("?")) {
            for (boolean on = true; !take(":"); at++) {
                if (take(")")) {
                    return new Regex.Sequence(List.of());
                }
                on &= source.charAt(at) != '-';
                flags = on ? flags | flag(source.charAt(at)) : flags & ~flag(source.charAt(at));
            }
        }
        Regex body = choice(depth + 1);
        at++;
        flags = outerFlags;
        return body;
    }

    private static int flag(char letter) throws Unsupported {
        return switch (letter) {
            case '-' -> 0;
            case 'i' -> Pattern.CASE_INSENSITIVE;
            case 's' -> Pattern.DOTALL;
            case 'u' -> Pattern.UNICODE_CASE;
            default -> throw new Unsupported();
        };
    }

    private void skipClass() throws Unsupported {
        take("^");
        take("]");
        while (!take("]")) {
            require(at < source.length());
            if (take("[")) {
                skipClass();
            } else if (take("\\")) {
                skipEscape();
            } else {
                at++;
            }
        }
    }

    private void skipEscape() throws Unsupported {
        char letter = source.charAt(at++);
        if ("pPx".indexOf(letter) >= 0 && take("{")) {
            upTo('}');
        } else if (letter == 'u') {
            require(source.charAt(at) != 'u'
                    && !Character.isSurrogate((char) HexFormat.fromHexDigits(source, at, at + 4)));
            at += 4;
        } else if ("pPx".indexOf(letter) >= 0) {
            at += letter == 'x' ? 2 : 1;
        } else {
            require("dDsSwWhHvVtnrfae".indexOf(letter) >= 0 || (letter < 0x80 && !Character.isLetterOrDigit(letter)));
        }
    }

    private String upTo(char end) {
        int start = at;
        at = source.indexOf(end, at) + 1;
        return source.substring(start, at - 1);
    }

    private boolean take(String token) {
        boolean found = source.startsWith(token, at);
        at += found ? token.length() : 0;
        return found;
    }

    private static void require(boolean supported) throws Unsupported {
        if (!supported) {
            throw new Unsupported();
        }
    }
}
