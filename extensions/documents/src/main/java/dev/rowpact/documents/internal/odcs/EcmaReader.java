package dev.rowpact.documents.internal.odcs;

import static java.util.Objects.requireNonNull;

import dev.rowpact.documents.internal.tree.Fields;
import dev.rowpact.documents.internal.tree.Problems;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.spi.rules.MatchesRule;
import org.jspecify.annotations.Nullable;

/** Reads an ECMA-262 pattern, which searches, as the rule that means the same. */
final class EcmaReader {
    private static final String SPACES = "\\t-\\r\\p{Z}\\uFEFF]";
    private static final String BOUNDARY = "(?:(?<=\\w)(?!\\w)|(?<!\\w)(?=\\w))";

    private final String source;
    private final StringBuilder out = new StringBuilder();
    private int at;
    private int depth;
    private boolean inClass;
    private boolean hasTopChoice;
    private boolean endsInAnchor;

    private EcmaReader(String source) {
        this.source = source;
    }

    /** Null if it has a problem. */
    static @Nullable MatchesRule rule(Fields fields, Problems problems) {
        String source = fields.text("pattern");
        try {
            return source == null ? null : new EcmaReader(source).read();
        } catch (DefinitionException e) {
            problems.unsupported(fields.place("pattern"), requireNonNull(e.getMessage()));
            return null;
        }
    }

    private MatchesRule read() throws DefinitionException {
        while (at < source.length()) {
            char next = source.charAt(at++);
            endsInAnchor = next == '$' && !inClass;
            out.append(
                    next == '\\' && at < source.length()
                            ? escape(source.charAt(at++))
                            : inClass ? inside(next) : outside(next));
        }
        // Without its anchors, the usual form reads better in a message.
        return source.startsWith("^") && endsInAnchor && !hasTopChoice
                ? new MatchesRule(out.substring(1, out.length() - "\\z".length()), false, 0)
                : new MatchesRule(out.toString(), true, 0);
    }

    private String outside(char next) {
        depth += next == '(' ? 1 : next == ')' ? -1 : 0;
        hasTopChoice |= next == '|' && depth == 0;
        if (next == '[' && take("]")) {
            return "[^\\s\\S]";
        }
        if (next == '[' && take("^]")) {
            return "[\\s\\S]";
        }
        inClass = next == '[';
        return next == '$' ? "\\z" : String.valueOf(next);
    }

    private String inside(char next) {
        inClass = next != ']';
        return (next == '[' || next == '&' ? "\\" : "") + next;
    }

    private String escape(char letter) throws DefinitionException {
        return switch (letter) {
            case 's' -> "[" + SPACES;
            case 'S' -> "[^" + SPACES;
            case 'b' -> inClass ? "\\x08" : BOUNDARY;
            case 'B' -> "(?!" + BOUNDARY + ")";
            case 'v' -> "\\x0B";
            case '0' -> at < source.length() && Character.isDigit(source.charAt(at)) ? "\\0" : "\\x00";
            case 'u' -> take("{") ? "\\x{" : "\\u";
            case 'c' -> at < source.length() ? "\\c" + Character.toUpperCase(source.charAt(at++)) : "\\c";
            default -> {
                if (Character.isLetter(letter) && "dDwWfnrtxpPk".indexOf(letter) < 0) {
                    throw new DefinitionException("has \\" + letter + ", which is no escape of ECMA-262");
                }
                yield "\\" + letter;
            }
        };
    }

    private boolean take(String token) {
        boolean found = source.startsWith(token, at);
        at += found ? token.length() : 0;
        return found;
    }
}
