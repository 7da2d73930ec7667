package dev.rowpact.documents.internal.gx;

import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.DynamicType;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Works out an expression of parameters and numbers, with the four operations and parentheses. */
final class Arithmetic {
    private final Tokens tokens;
    private final Function<String, @Nullable Number> parameters;

    Arithmetic(String expression, Function<String, @Nullable Number> parameters) throws DefinitionException {
        this.tokens = new Tokens(expression);
        this.parameters = parameters;
    }

    /** It is worked out in doubles, as Python would. */
    Number evaluate() throws DefinitionException {
        double value = sum();
        tokens.expect("");
        if (!Double.isFinite(value)) {
            throw new DefinitionException("has no finite value");
        }
        return (Number) DynamicType.INSTANCE.canonical(value);
    }

    private double sum() throws DefinitionException {
        double value = product();
        while (tokens.peek(0).matches("[-+]")) {
            value += tokens.next().equals("+") ? product() : -product();
        }
        return value;
    }

    private double product() throws DefinitionException {
        double value = operand();
        while (tokens.peek(0).matches("[*/]")) {
            value = tokens.next().equals("*") ? value * operand() : value / operand();
        }
        return value;
    }

    private double operand() throws DefinitionException {
        double sign = tokens.take("-") ? -1 : 1;
        if (tokens.take("(")) {
            tokens.descend(1);
            double value = sum();
            tokens.descend(-1);
            tokens.expect(")");
            return sign * value;
        }
        String token = tokens.peek(0);
        boolean isParameter = Tokens.isName(token) && !tokens.peek(1).equals("(");
        Number value = isParameter ? parameters.apply(token) : DynamicType.number(token);
        if (value == null) {
            throw isParameter
                    ? new DefinitionException("needs a number for " + Words.quoted(token))
                    : tokens.unexpected();
        }
        tokens.next();
        return sign * value.doubleValue();
    }
}
