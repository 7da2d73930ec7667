package dev.rowpact.processor.read;

import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.internal.types.FloatingType;
import dev.rowpact.internal.types.NumberType;
import dev.rowpact.internal.types.TextType;
import dev.rowpact.internal.types.Unreadable;
import dev.rowpact.internal.types.ValueType;
import dev.rowpact.spi.rules.DigitsRule;
import dev.rowpact.spi.rules.JakartaBoundRule;
import dev.rowpact.spi.rules.JakartaDigitsRule;
import dev.rowpact.spi.rules.JakartaSignRule;
import dev.rowpact.spi.rules.SignRule;

/** Chooses the rule for a constraint of Jakarta's on numbers: ours wherever it gives the same verdicts. */
final class JakartaNumbers {
    /** From here on, {@code BetweenRule} does not trust a bound that is given as a number. */
    private static final double INEXACT = 0x1p53;

    private JakartaNumbers() {}

    /** A floating value is compared with the bound as its own type holds that, as in our rule. */
    static RuleDefinition wholeBound(AnnotationUse use, ValueType type, boolean lower) throws DefinitionException {
        long bound = use.number("value").longValue();
        JakartaBoundRule rule = new JakartaBoundRule(Long.toString(bound), lower, true);
        if (type instanceof FloatingType) {
            return lower && bound == 0 ? new JakartaSignRule(false) : rule.asBetween();
        }
        return plainest(rule, type);
    }

    static RuleDefinition decimalBound(AnnotationUse use, ValueType type, boolean lower) throws DefinitionException {
        String bound = use.text("value");
        try {
            return plainest(
                    new JakartaBoundRule(
                            Decimals.parse(bound, Decimals.MAX_DIGITS).toString(), lower, use.flag("inclusive")),
                    type);
        } catch (Unreadable e) {
            throw new DefinitionException("has " + Words.quoted(bound) + ", which is not a number of at most "
                    + Words.count(Decimals.MAX_DIGITS, "digit"));
        }
    }

    static RuleDefinition sign(ValueType type, SignRule ours) throws DefinitionException {
        requireNumbersOrText(type);
        if (type instanceof TextType) {
            return new JakartaBoundRule("0", ours.positive(), ours.zeroPasses());
        }
        boolean partsTheZeros = type instanceof FloatingType && ours.positive() == ours.zeroPasses();
        return partsTheZeros ? new JakartaSignRule(!ours.positive()) : ours;
    }

    static RuleDefinition digits(AnnotationUse use, ValueType type) throws DefinitionException {
        requireNumbersOrText(type);
        int integer = use.number("integer").intValue();
        int fraction = use.number("fraction").intValue();
        return type instanceof NumberType number && number.isWhole() && integer > 0 && integer < Integer.MAX_VALUE
                ? new DigitsRule(integer, fraction)
                : new JakartaDigitsRule(integer, fraction);
    }

    private static RuleDefinition plainest(JakartaBoundRule rule, ValueType type) throws DefinitionException {
        requireNumbersOrText(type);
        boolean isExact = type instanceof NumberType && !(type instanceof FloatingType);
        return isExact && Math.abs(Double.parseDouble(rule.bound())) < INEXACT ? rule.asBetween() : rule;
    }

    private static void requireNumbersOrText(ValueType type) throws DefinitionException {
        if (!(type instanceof NumberType || type instanceof TextType)) {
            throw DefinitionException.misfit(type, "numbers and String");
        }
    }
}
