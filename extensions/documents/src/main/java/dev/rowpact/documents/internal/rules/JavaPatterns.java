package dev.rowpact.documents.internal.rules;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.formats.Formats;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.internal.types.TimeKind;
import dev.rowpact.internal.types.ValueTypes;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Translates between {@code strptime}'s formats and the patterns of {@code @Format}. */
final class JavaPatterns {
    private static final Pattern TOKEN = Pattern.compile("'((?:[^']|'')++)'|''|([a-zA-Z])\\2*+|.", Pattern.DOTALL);
    // Digits that touch no others need no padding.
    private static final String MAY_BE_UNPADDED = "mdHIMS";

    private JavaPatterns() {}

    static @Nullable String fromStrptime(List<Strptime.Part> parts, TimeKind kind) {
        StringBuilder pattern = new StringBuilder();
        StringBuilder literal = new StringBuilder();
        for (int i = 0; i < parts.size(); i++) {
            Directive directive = parts.get(i).directive();
            if (directive == null) {
                literal.append(parts.get(i).literal());
            } else if (directive.javaLetters.isEmpty()) {
                return null;
            } else {
                boolean unpadded =
                        MAY_BE_UNPADDED.indexOf(directive.letter) >= 0 && isGap(parts, i - 1) && isGap(parts, i + 1);
                pattern.append(quoted(literal.toString())).append(directive.javaLetters.substring(unpadded ? 1 : 0));
                literal.setLength(0);
            }
        }
        pattern.append(quoted(literal.toString()));
        try {
            Formats.parser(
                    pattern.toString(),
                    requireNonNull(ValueTypes.named(kind.javaType().getName())),
                    Decimals.MAX_DIGITS);
            return pattern.toString();
        } catch (DefinitionException notWhole) {
            return null;
        }
    }

    static @Nullable String toStrptime(String pattern) {
        StringBuilder format = new StringBuilder();
        for (Matcher token = TOKEN.matcher(pattern); token.find(); ) {
            if (token.group(2) != null) {
                Directive directive = directive(token.group());
                if (directive == null) {
                    return null;
                }
                format.append('%').append(directive.letter);
            } else if (token.group().matches("[\\[\\]]")) {
                return null;
            } else {
                String literal = Objects.requireNonNullElse(token.group(1), token.group());
                format.append(literal.replace("''", "'").replace("%", "%%"));
            }
        }
        try {
            return Strptime.of(format.toString()).toString();
        } catch (DefinitionException repeatsAPart) {
            return null;
        }
    }

    private static @Nullable Directive directive(String letters) {
        String usual = letters.replace('u', 'y')
                .replaceFirst("^[MdHhms]$", "$0$0")
                .replaceFirst("^(y|yyy)$", "yyyy")
                .replaceFirst("^D{1,2}$", "DDD")
                .replaceFirst("^E{1,2}$", "EEE")
                .replaceFirst("^S{1,5}$", "SSSSSS")
                .replaceFirst("^([Xx]{2,5}|Z{1,3})$", "XX");
        return Stream.of(Directive.values())
                .filter(one -> one.javaLetters.equals(usual))
                .findFirst()
                .orElse(null);
    }

    private static boolean isGap(List<Strptime.Part> parts, int at) {
        return at < 0
                || at == parts.size()
                || (parts.get(at).directive() == null
                        && !Character.isDigit(parts.get(at).literal()));
    }

    private static String quoted(String literal) {
        String doubled = literal.replace("'", "''");
        return literal.matches("[^a-zA-Z\\[\\]{}#]*") ? doubled : "'" + doubled + "'";
    }
}
