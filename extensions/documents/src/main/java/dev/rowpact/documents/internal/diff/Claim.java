package dev.rowpact.documents.internal.diff;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.checks.CombinedTest;
import dev.rowpact.internal.checks.Comparison;
import dev.rowpact.internal.checks.Operator;
import dev.rowpact.internal.checks.Ranges;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.CellJudge;
import dev.rowpact.internal.model.CellRule;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.types.FloatingType;
import dev.rowpact.internal.types.UserType;
import dev.rowpact.spi.rules.AlwaysNullRule;
import dev.rowpact.spi.rules.BetweenRule;
import dev.rowpact.spi.rules.CombinedRule;
import dev.rowpact.spi.rules.ConvertsToRule;
import dev.rowpact.spi.rules.DigitsRule;
import dev.rowpact.spi.rules.EmailRule;
import dev.rowpact.spi.rules.FiniteRule;
import dev.rowpact.spi.rules.GreaterThanRule;
import dev.rowpact.spi.rules.JakartaBoundRule;
import dev.rowpact.spi.rules.JakartaEmailRule;
import dev.rowpact.spi.rules.JakartaNotBlankRule;
import dev.rowpact.spi.rules.JakartaSizeRule;
import dev.rowpact.spi.rules.LengthRule;
import dev.rowpact.spi.rules.LessThanRule;
import dev.rowpact.spi.rules.MatchesRule;
import dev.rowpact.spi.rules.MultipleOfRule;
import dev.rowpact.spi.rules.NoneOfRule;
import dev.rowpact.spi.rules.NotNaNRule;
import dev.rowpact.spi.rules.OneOfRule;
import dev.rowpact.spi.rules.OutsideRule;
import dev.rowpact.spi.rules.SignRule;
import dev.rowpact.spi.rules.UriRule;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A part of what a rule demands, in a form that does not depend on how the rule was spelt. */
sealed interface Claim {
    /** Each value of a column passes a test. A comparison with a literal has no rule. */
    record OfCell(BoundColumn column, @Nullable CellRule rule, CellTest test) implements Claim {
        private static final Set<Class<?>> OF_VALUES = Set.of(
                AlwaysNullRule.class,
                BetweenRule.class,
                ConvertsToRule.class,
                DigitsRule.class,
                EmailRule.class,
                FiniteRule.class,
                GreaterThanRule.class,
                JakartaBoundRule.class,
                JakartaEmailRule.class,
                JakartaNotBlankRule.class,
                JakartaSizeRule.class,
                LengthRule.class,
                LessThanRule.class,
                MatchesRule.class,
                MultipleOfRule.class,
                NoneOfRule.class,
                NotNaNRule.class,
                OneOfRule.class,
                OutsideRule.class,
                SignRule.class,
                UriRule.class);

        /** Whether the test says the same of equal values, however they were written, and runs no code of a user's. */
        boolean dependsOnValueAlone() {
            if (column.type() instanceof UserType) {
                return false;
            }
            return rule instanceof CombinedRule
                    ? parts().stream().allMatch(OfCell::dependsOnValueAlone)
                    : rule == null || OF_VALUES.contains(rule.getClass());
        }

        boolean combines(CombinedRule.Mode mode) {
            return test instanceof CombinedTest combined && combined.mode() == mode;
        }

        List<OfCell> parts() {
            return ((CombinedTest) test)
                    .parts().stream()
                            .map(part -> new OfCell(column, part.rule(), part.test()))
                            .toList();
        }

        /** Claims that together say the same as this one. */
        Stream<OfCell> split() {
            return combines(CombinedRule.Mode.ALL) ? parts().stream().flatMap(OfCell::split) : Stream.of(this);
        }
    }

    /** Two columns compare so in each row. */
    record OfPair(BoundColumn left, Operator operator, BoundColumn right) implements Claim {
        OfPair mirrored() {
            return new OfPair(/* left= */ right, operator.mirrored(), /* right= */ left);
        }
    }

    /** Any other rule. */
    record Whole(BoundRule rule) implements Claim {}

    static List<Claim> of(BoundRule rule) {
        if (rule.judge() instanceof CellJudge cell) {
            return new OfCell(cell.column(), cell.rule(), cell.test())
                    .split()
                    .<Claim>map(part -> part)
                    .toList();
        }
        if (rule.judge() instanceof Comparison chain
                && chain.columns().stream().noneMatch(column -> column.type() instanceof UserType)) {
            return IntStream.range(0, chain.links().size())
                    .mapToObj(link -> ofLink(chain, link))
                    .toList();
        }
        return List.of(new Whole(rule));
    }

    private static Claim ofLink(Comparison chain, int link) {
        Comparison.Side left = chain.left(link);
        Comparison.Side right = chain.right(link);
        Operator operator = chain.links().get(link).operator();
        BoundColumn column = chain.besideLiteral(link);
        if (column == null) {
            return new OfPair(requireNonNull(left.column()), operator, requireNonNull(right.column()));
        }
        Object literal = left.column() == null ? left.constant() : right.constant();
        Operator facing = left.column() == null ? operator.mirrored() : operator;
        CellTest test = chain.literalTests().get(link);
        boolean isRange = column.type().isOrdered()
                && !(column.type() instanceof FloatingType)
                && !operator.equals(Operator.UNEQUAL);
        return new OfCell(
                column,
                null,
                isRange
                        ? Ranges.of(
                                column.type(),
                                facing.less() ? null : literal,
                                !facing.equal(),
                                facing.greater() ? null : literal,
                                !facing.equal())
                        : test);
    }
}
