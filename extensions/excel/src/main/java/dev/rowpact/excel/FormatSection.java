package dev.rowpact.excel;

import dev.rowpact.excel.Token.Role;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What stands between two semicolons of a format code. */
final class FormatSection {
    private static final Pattern PIECE =
            Pattern.compile("(?is)\"[^\"]*\"?|\\[[^\\]]*]|[\\\\_*].|general|am/pm|a/p|上午/下午|e[+-]"
                    + "|b[12](?=[dmy\\[])|b{2,}|y+|e+|m+|d+|h+|s+|a{3,4}|g+|[1-9]\\d*|.");
    private static final Pattern CONDITION = Pattern.compile("\\[(<=|>=|<>|<|>|=) *(-?\\d+(?:\\.\\d+)?) *]");

    private final List<Token> tokens = new ArrayList<>();
    private String operator = "";
    private BigDecimal bound = BigDecimal.ZERO;

    private FormatSection() {}

    static List<FormatSection> parse(String code) {
        List<FormatSection> sections = new ArrayList<>(List.of(new FormatSection()));
        for (Matcher piece = PIECE.matcher(code); piece.find(); ) {
            if (piece.group().equals(";")) {
                sections.add(new FormatSection());
            } else {
                sections.get(sections.size() - 1).add(piece.group());
            }
        }
        sections.forEach(FormatSection::findMinutes);
        return sections;
    }

    List<Token> tokens() {
        return tokens;
    }

    boolean has(Role role) {
        return tokens.stream().anyMatch(token -> token.is(role));
    }

    boolean isTemporal() {
        // Some writers leave a unit unquoted, as in 0.0 m.
        return (has(Role.DATE) || has(Role.TIME) || has(Role.ELAPSED)) && !has(Role.DIGIT) && !has(Role.GENERAL);
    }

    boolean hasCondition() {
        return !operator.isEmpty();
    }

    boolean accepts(BigDecimal value) {
        int order = value.compareTo(bound);
        return operator.contains(order < 0 ? "<" : order > 0 ? ">" : "=");
    }

    boolean acceptsOnlyNegatives() {
        return hasCondition() && !operator.contains(">") && bound.signum() <= 0 && !accepts(BigDecimal.ZERO);
    }

    private void add(String piece) {
        String lower = piece.toLowerCase(Locale.ROOT);
        switch (lower.charAt(0)) {
            case '"' -> add(Role.LITERAL, piece.replace("\"", ""));
            case '\\' -> add(Role.LITERAL, piece.substring(1));
            case '_', '*' -> add(Role.LITERAL, piece.startsWith("_") ? " " : "");
            case '[' -> addBracket(piece, lower);
            case '@' -> add(Role.GENERAL, piece);
            case '0' -> addZero();
            case '#', '?' -> add(Role.DIGIT, piece);
            case '.' -> add(Role.POINT, piece);
            case ',' -> add(Role.COMMA, piece);
            case '%' -> add(Role.PERCENT, piece);
            case '/' -> add(Role.SLASH, piece);
            case 'y', 'm', 'd' -> add(Role.DATE, lower);
            case 'b' -> {
                // A Buddhist year, or as B1 and B2 the choice of a calendar. Dates are always shown as Gregorian.
                if (lower.startsWith("bb")) {
                    add(Role.DATE, lower.replace('b', 'y'));
                } else {
                    add(Role.LITERAL, piece.length() == 1 ? piece : "");
                }
            }
            case 'h', 's' -> add(Role.TIME, lower);
            case 'g' -> add(lower.equals("general") ? Role.GENERAL : Role.LITERAL, "");
            case 'e' -> {
                if (lower.endsWith("e")) {
                    add(Role.DATE, lower);
                } else {
                    add(Role.EXPONENT, piece);
                }
            }
            case 'a', '上' -> {
                if (lower.startsWith("aaa")) {
                    add(Role.DATE, lower.replace('a', 'd'));
                } else {
                    add(lower.contains("/") ? Role.AM_PM : Role.LITERAL, piece);
                }
            }
            default -> add(Role.LITERAL, piece);
        }
    }

    private void add(Role role, String text) {
        tokens.add(new Token(role, text));
    }

    private void addZero() {
        int last = tokens.size() - 1;
        if (last >= 0 && tokens.get(last).is(Role.SUBSECOND)) {
            tokens.set(last, new Token(Role.SUBSECOND, tokens.get(last).text() + "0"));
        } else if (last >= 1 && isSeparator(tokens.get(last)) && isClock(tokens.get(last - 1), 's')) {
            add(Role.SUBSECOND, "0");
        } else {
            add(Role.DIGIT, "0");
        }
    }

    /** Colours and locales show nothing, and are dropped. */
    private void addBracket(String piece, String lower) {
        Matcher condition = CONDITION.matcher(piece);
        if (condition.matches()) {
            operator = condition.group(1);
            bound = new BigDecimal(condition.group(2));
        } else if (lower.matches("\\[(h+|m+|s+)]")) {
            add(Role.ELAPSED, lower.substring(1, lower.length() - 1));
        } else if (piece.startsWith("[$")) {
            int dash = piece.indexOf('-');
            add(Role.LITERAL, piece.substring(2, dash < 0 ? piece.length() - 1 : dash));
        }
    }

    /** An m is minutes after hours or before seconds, and otherwise the month. */
    private void findMinutes() {
        List<Integer> parts = new ArrayList<>();
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.get(i).is(Role.DATE)
                    || tokens.get(i).is(Role.TIME)
                    || tokens.get(i).is(Role.ELAPSED)) {
                parts.add(i);
            }
        }
        for (int i = 0; i < parts.size(); i++) {
            Token token = tokens.get(parts.get(i));
            boolean afterHours = i > 0 && isClock(tokens.get(parts.get(i - 1)), 'h');
            boolean beforeSeconds = i + 1 < parts.size() && isClock(tokens.get(parts.get(i + 1)), 's');
            if (token.is(Role.DATE) && token.text().matches("mm?") && (afterHours || beforeSeconds)) {
                tokens.set(parts.get(i), new Token(Role.TIME, token.text()));
            }
        }
    }

    private static boolean isSeparator(Token token) {
        return token.text().equals(".") || token.text().equals(",");
    }

    private static boolean isClock(Token token, char letter) {
        return (token.is(Role.TIME) || token.is(Role.ELAPSED)) && token.letter() == letter;
    }
}
