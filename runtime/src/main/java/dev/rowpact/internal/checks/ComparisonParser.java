package dev.rowpact.internal.checks;

import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.Scope;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.BigNumberType;
import dev.rowpact.internal.types.CharType;
import dev.rowpact.internal.types.FloatingType;
import dev.rowpact.internal.types.NumberType;
import dev.rowpact.internal.types.TextType;
import dev.rowpact.spi.Literal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a chain such as {@code high >= close >= low}, and checks that its neighbours can be compared. */
public final class ComparisonParser {
    private record Operand(String text, boolean isLiteral, boolean isQuoted) {}

    private static final Pattern OPERAND = Pattern.compile(
            "(['\"])(?:(?!\\1).|\\1\\1)*+\\1|([-+.]?\\d[\\w.:+-]*)|\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*",
            Pattern.DOTALL);

    private final String expression;
    private int at;

    private ComparisonParser(String expression) {
        this.expression = expression;
    }

    public static Comparison parse(String expression, Scope scope) throws DefinitionException {
        ComparisonParser parser = new ComparisonParser(expression);
        List<Operand> operands = new ArrayList<>(List.of(parser.operand()));
        List<Operator> operators = new ArrayList<>();
        do {
            operators.add(parser.operator());
            operands.add(parser.operand());
        } while (parser.skipSpaces());

        List<BoundColumn> columns = scope.columns(operands.stream()
                .filter(operand -> !operand.isLiteral())
                .map(Operand::text)
                .toList());
        List<Comparison.Side> sides = new ArrayList<>();
        List<TypedLink> links = new ArrayList<>();
        List<CellTest> literalTests = new ArrayList<>();
        for (int i = 0; i < operators.size(); i++) {
            Comparison.Side left = side(operands.get(i), operands.get(i + 1), scope);
            Comparison.Side right = side(operands.get(i + 1), operands.get(i), scope);
            sides.addAll(List.of(left, right));
            links.add(link(left, operators.get(i), right));
            literalTests.add(Comparison.literalTest(left, links.get(i), right));
        }
        return new Comparison(columns, List.copyOf(sides), List.copyOf(links), List.copyOf(literalTests));
    }

    /** A sound expression with other names for its columns. */
    public static String renamed(String expression, UnaryOperator<String> rename) {
        return OPERAND.matcher(expression)
                .replaceAll(found ->
                        Matcher.quoteReplacement(isLiteral(found) ? found.group() : rename.apply(found.group())));
    }

    private static boolean isLiteral(MatchResult operand) {
        return operand.group(1) != null
                || operand.group(2) != null
                || operand.group().equals("true")
                || operand.group().equals("false");
    }

    /** A literal is read as the type of the column beside it, except that an exact number may be any decimal. */
    private static Comparison.Side side(Operand operand, Operand other, Scope scope) throws DefinitionException {
        if (operand.isLiteral() && other.isLiteral()) {
            throw new DefinitionException("compares two literals");
        }
        BoundColumn column = scope.column(operand.isLiteral() ? other.text() : operand.text());
        if (!operand.isLiteral()) {
            return new Comparison.Side(column, column.type(), null, column.name());
        }
        if (!operand.isQuoted() && (column.type() instanceof TextType || column.type() instanceof CharType)) {
            throw new DefinitionException("cannot compare " + column.spec().component() + " ("
                    + column.type().name() + ") with " + operand.text() + "; put text in single quotes");
        }
        BoundColumn reader = column.type() instanceof NumberType && !(column.type() instanceof FloatingType)
                ? column.as(BigNumberType.DECIMAL)
                : column;
        return new Comparison.Side(
                null,
                reader.type(),
                reader.valueOf(Literal.of(operand.text())),
                reader.type().show(operand.text()));
    }

    private static TypedLink link(Comparison.Side left, Operator operator, Comparison.Side right)
            throws DefinitionException {
        if (left.column() != null && left.column().equals(right.column())) {
            throw new DefinitionException("compares " + left.written() + " with itself");
        }
        boolean numbers = left.type() instanceof NumberType && right.type() instanceof NumberType;
        if (!numbers && !left.type().isSameAs(right.type())) {
            throw new DefinitionException("cannot compare " + typed(left) + " with " + typed(right));
        }
        if (!operator.isEquality() && !left.type().isOrdered()) {
            throw new DefinitionException("uses " + operator.symbol() + " on " + typed(left) + ", which has no order");
        }
        return new TypedLink(operator, left.type(), right.type());
    }

    private static String typed(Comparison.Side side) {
        return side.written() + " (" + side.type().name() + ")";
    }

    private Operand operand() throws DefinitionException {
        skipSpaces();
        Matcher found = OPERAND.matcher(expression).region(at, expression.length());
        if (!found.lookingAt()) {
            throw expected("a column or a literal");
        }
        at = found.end();
        String text = found.group();
        if (found.group(1) != null) {
            return new Operand(
                    text.substring(1, text.length() - 1).replace(found.group(1).repeat(2), found.group(1)), true, true);
        }
        return new Operand(text, isLiteral(found), false);
    }

    private Operator operator() throws DefinitionException {
        skipSpaces();
        for (Operator operator : Operator.ALL) {
            if (expression.startsWith(operator.symbol(), at)) {
                at += operator.symbol().length();
                return operator;
            }
        }
        throw expected("one of <, <=, >, >=, == and !=");
    }

    /** Returns whether anything follows. */
    private boolean skipSpaces() {
        while (at < expression.length() && Character.isWhitespace(expression.charAt(at))) {
            at++;
        }
        return at < expression.length();
    }

    private DefinitionException expected(String what) {
        String place = at == expression.length() ? "at its end" : "at " + Words.quoted(expression.substring(at));
        return new DefinitionException("has " + Words.quoted(expression) + ", which needs " + what + " " + place);
    }
}
