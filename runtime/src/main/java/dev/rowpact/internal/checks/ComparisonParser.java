package dev.rowpact.internal.checks;

import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.Scope;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.NumberType;
import dev.rowpact.spi.Link;
import java.util.ArrayList;
import java.util.List;

/** Reads a chain such as {@code high >= close >= low}, and checks that its neighbours can be compared. */
public final class ComparisonParser {
    private final String expression;
    private int at;

    private ComparisonParser(String expression) {
        this.expression = expression;
    }

    public static Comparison parse(String expression, Scope scope) throws DefinitionException {
        ComparisonParser parser = new ComparisonParser(expression);
        List<String> names = new ArrayList<>(List.of(parser.name()));
        List<Operator> operators = new ArrayList<>();
        do {
            operators.add(parser.operator());
            names.add(parser.name());
        } while (parser.skipSpaces());

        List<BoundColumn> columns = scope.columns(names);
        List<Link> links = new ArrayList<>();
        for (int i = 0; i < operators.size(); i++) {
            links.add(link(columns.get(i), operators.get(i), columns.get(i + 1)));
        }
        return new Comparison(columns, List.copyOf(links));
    }

    private static Link link(BoundColumn left, Operator operator, BoundColumn right) throws DefinitionException {
        if (left.index() == right.index()) {
            throw new DefinitionException("compares " + left.spec().component() + " with itself");
        }
        boolean numbers = left.type() instanceof NumberType && right.type() instanceof NumberType;
        if (!numbers && !left.type().isSameAs(right.type())) {
            throw new DefinitionException("cannot compare " + typed(left) + " with " + typed(right));
        }
        if (!operator.isEquality() && !left.type().isOrdered()) {
            throw new DefinitionException("uses " + operator.symbol() + " on " + typed(left) + ", which has no order");
        }
        return new Link(operator, left.type(), right.type());
    }

    private static String typed(BoundColumn column) {
        return column.spec().component() + " (" + column.type().name() + ")";
    }

    private String name() throws DefinitionException {
        if (!skipSpaces() || !Character.isJavaIdentifierStart(expression.codePointAt(at))) {
            throw expected("a column");
        }
        int start = at;
        while (at < expression.length() && Character.isJavaIdentifierPart(expression.codePointAt(at))) {
            at = expression.offsetByCodePoints(at, 1);
        }
        return expression.substring(start, at);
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
