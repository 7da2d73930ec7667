package dev.rowpact.documents.internal.frictionless.extension;

import static java.util.Objects.requireNonNull;

import dev.rowpact.documents.internal.frictionless.rules.DurationRangeRule;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.spi.Literal;
import dev.rowpact.spi.rules.BetweenRule;
import dev.rowpact.spi.rules.GreaterThanRule;
import dev.rowpact.spi.rules.LessThanRule;
import dev.rowpact.spi.rules.SignRule;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rules that are a bound by another name. */
public final class Bounds {
    private static final Literal ZERO = Literal.number("0");

    private Bounds() {}

    /** The range that a rule demands, or null if it is no such rule. */
    public static @Nullable BetweenRule of(RuleDefinition rule) {
        if (rule instanceof GreaterThanRule above) {
            return new BetweenRule(above.bound(), true, null, false);
        }
        if (rule instanceof LessThanRule below) {
            return new BetweenRule(null, false, below.bound(), true);
        }
        if (rule instanceof SignRule sign) {
            return sign.positive()
                    ? new BetweenRule(ZERO, !sign.zeroPasses(), null, false)
                    : new BetweenRule(null, false, ZERO, !sign.zeroPasses());
        }
        return rule instanceof DurationRangeRule range
                ? range.asBetween()
                : rule instanceof BetweenRule range ? range : null;
    }

    /** The rule of this name that means the same, or else the rule itself, whose bound must have been edited. */
    public static RuleDefinition named(String name, RuleDefinition rule) {
        if (!(rule instanceof BetweenRule range)) {
            return rule;
        }
        Literal bound = requireNonNull(range.min() != null ? range.min() : range.max());
        return Stream.<RuleDefinition>of(
                        new GreaterThanRule(bound),
                        new LessThanRule(bound),
                        new SignRule(range.min() != null, !range.minExclusive() && !range.maxExclusive()))
                .filter(other -> other.name().equals(name) && range.equals(of(other)))
                .findFirst()
                .orElse(rule);
    }
}
