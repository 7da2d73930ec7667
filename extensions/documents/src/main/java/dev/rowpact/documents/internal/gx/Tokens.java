package dev.rowpact.documents.internal.gx;

import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.text.Words;
import java.util.List;
import java.util.regex.Pattern;

/** The words of a small Python expression. A complaint continues a sentence that starts with the expression. */
final class Tokens {
    private static final int MOST = 10_000;
    private static final int DEEPEST = 50;
    private static final Pattern TOKEN = Pattern.compile(
            "\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]++|\\\\.)*+'|`[^`]*+`|(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d{1,3})?|[\\p{L}_][\\p{L}\\p{N}_]*+|[<>=!]=|\\*\\*|//|\\S");

    private final List<String> tokens;
    private int at;
    private int depth;

    Tokens(String text) throws DefinitionException {
        this.tokens = TOKEN.matcher(text)
                .results()
                .limit(MOST + 1)
                .map(found -> found.group())
                .toList();
        if (tokens.size() > MOST) {
            throw new DefinitionException("is too long");
        }
    }

    static boolean isName(String token) {
        return !token.isEmpty() && (Character.isLetter(token.codePointAt(0)) || token.charAt(0) == '_');
    }

    /** The token so far ahead, which is empty at the end. */
    String peek(int ahead) {
        return at + ahead < tokens.size() ? tokens.get(at + ahead) : "";
    }

    String next() {
        String token = peek(0);
        at++;
        return token;
    }

    boolean take(String token) {
        boolean found = peek(0).equals(token);
        at += found ? 1 : 0;
        return found;
    }

    void expect(String token) throws DefinitionException {
        if (!take(token)) {
            throw unexpected();
        }
    }

    /** Guards the stack of a parser that calls itself. */
    void descend(int levels) throws DefinitionException {
        depth += levels;
        if (depth > DEEPEST) {
            throw new DefinitionException("is nested too deeply");
        }
    }

    DefinitionException unexpected() {
        return new DefinitionException(
                peek(0).isEmpty() ? "ends too soon" : "is not understood from " + Words.quoted(peek(0)) + " on");
    }
}
