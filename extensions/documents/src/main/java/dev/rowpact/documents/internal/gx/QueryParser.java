package dev.rowpact.documents.internal.gx;

import static java.util.Objects.requireNonNull;

import dev.rowpact.documents.internal.gx.checks.Times;
import dev.rowpact.documents.internal.gx.checks.Values;
import dev.rowpact.internal.checks.Operator;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.internal.types.DynamicType;
import dev.rowpact.spi.Cells;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads a condition in the syntax of pandas' {@code query}, or of Great Expectations' own {@code col("x")}. It runs no code. */
final class QueryParser {
    private static final Set<String> KEYWORDS = Set.of("and", "or", "not", "in", "is", "None", "True", "False");

    private final Tokens tokens;
    private final Conditions conditions;

    private QueryParser(String text, Conditions conditions) throws DefinitionException {
        this.tokens = new Tokens(text);
        this.conditions = conditions;
    }

    static Predicate<Cells> parse(String text, Conditions conditions) throws DefinitionException {
        QueryParser parser = new QueryParser(text, conditions);
        Predicate<Cells> test = parser.either();
        parser.tokens.expect("");
        return test;
    }

    private Predicate<Cells> either() throws DefinitionException {
        List<Predicate<Cells>> parts = new ArrayList<>();
        do {
            parts.add(both());
        } while (tokens.take("|") || tokens.take("or"));
        return Conditions.joined(parts, false);
    }

    private Predicate<Cells> both() throws DefinitionException {
        List<Predicate<Cells>> parts = new ArrayList<>();
        do {
            parts.add(single(true));
        } while (tokens.take("&") || tokens.take("and"));
        return Conditions.joined(parts, true);
    }

    /** A tilde binds more tightly than a comparison, so none may follow it without parentheses. */
    private Predicate<Cells> single(boolean mayCompare) throws DefinitionException {
        tokens.descend(1);
        Predicate<Cells> test;
        if (tokens.peek(0).equals("not") || tokens.peek(0).equals("~")) {
            test = single(tokens.next().equals("not")).negate();
        } else if (tokens.take("(")) {
            test = either();
            tokens.expect(")");
        } else {
            Conditions.Operand left = operand();
            test = tokens.take(".") ? method(left) : comparisons(left, mayCompare);
        }
        tokens.descend(-1);
        return test;
    }

    private Predicate<Cells> comparisons(Conditions.Operand first, boolean mayCompare) throws DefinitionException {
        String word = tokens.peek(0);
        if (mayCompare
                && (word.equals("in")
                        || word.equals("not")
                        || (word.matches("[=!]=") && tokens.peek(1).equals("[")))) {
            tokens.next();
            if (word.equals("not")) {
                tokens.expect("in");
            }
            Predicate<Cells> among = Conditions.among(first, list());
            return word.equals("in") || word.equals("==") ? among : among.negate();
        }
        List<Predicate<Cells>> links = new ArrayList<>();
        Conditions.Operand left = first;
        for (Operator operator = Conditions.operator(word);
                operator != null && mayCompare;
                operator = Conditions.operator(tokens.peek(0))) {
            tokens.next();
            Conditions.Operand right = operand();
            links.add(Conditions.comparison(left, operator, right));
            left = right;
        }
        return links.isEmpty() ? cells -> isTrue(first.in(cells)) : Conditions.joined(links, true);
    }

    private static boolean isTrue(@Nullable Object value) {
        if (value != null && !(value instanceof Boolean)) {
            throw new IllegalArgumentException(Values.show(value) + " is neither true nor false");
        }
        return Objects.equals(value, true);
    }

    private Predicate<Cells> method(Conditions.Operand column) throws DefinitionException {
        String name = tokens.peek(0).toLowerCase(Locale.ROOT);
        if (!name.matches("(is|not)(null|na)|isin")) {
            throw tokens.unexpected();
        }
        tokens.next();
        tokens.expect("(");
        Predicate<Cells> test = name.equals("isin") ? Conditions.among(column, list()) : Conditions.isNull(column);
        tokens.expect(")");
        return name.startsWith("not") ? test.negate() : test;
    }

    private Conditions.Operand operand() throws DefinitionException {
        String token = tokens.peek(0);
        if (token.equals("col") && tokens.peek(1).equals("(")) {
            return conditions.column(argument());
        }
        if (token.length() > 2 && token.startsWith("`")) {
            return conditions.column(tokens.next().substring(1, token.length() - 1));
        }
        if (Tokens.isName(token) && !KEYWORDS.contains(token) && !tokens.peek(1).equals("(")) {
            return conditions.column(tokens.next());
        }
        Object literal = literal();
        return cells -> literal;
    }

    private List<Object> list() throws DefinitionException {
        String close = tokens.peek(0).equals("(") ? ")" : "]";
        tokens.expect(close.equals(")") ? "(" : "[");
        List<Object> values = new ArrayList<>();
        while (!tokens.take(close)) {
            values.add(literal());
            if (!tokens.peek(0).equals(close)) {
                tokens.expect(",");
            }
        }
        return values;
    }

    private Object literal() throws DefinitionException {
        String token = tokens.peek(0);
        if (token.equals("True") || token.equals("False")) {
            return tokens.next().equals("True");
        }
        if (token.equals("date") && tokens.peek(1).equals("(")) {
            String text = argument();
            Instant time = Times.of(text);
            if (time == null) {
                throw new DefinitionException("has " + Words.quoted(text) + ", which is no date");
            }
            return time;
        }
        String sign = token.matches("[-+]") ? tokens.next() : "";
        if (Decimals.isPlain(tokens.peek(0))) {
            return requireNonNull(DynamicType.number(sign + tokens.next()));
        }
        if (!sign.isEmpty()) {
            throw tokens.unexpected();
        }
        return text();
    }

    private String argument() throws DefinitionException {
        tokens.next();
        tokens.expect("(");
        String text = text();
        tokens.expect(")");
        return text;
    }

    private String text() throws DefinitionException {
        String token = tokens.peek(0);
        String escape = "\\\\([\\\\'\"])";
        if (token.length() < 2
                || "'\"".indexOf(token.charAt(0)) < 0
                || token.replaceAll(escape, "").contains("\\")) {
            throw tokens.unexpected();
        }
        return tokens.next().substring(1, token.length() - 1).replaceAll(escape, "$1");
    }
}
