package dev.rowpact.documents.internal.diff;

import dev.rowpact.documents.internal.code.Fingerprints;
import dev.rowpact.documents.internal.diff.TypeChange.Kept;
import dev.rowpact.internal.checks.Range;
import dev.rowpact.internal.model.CellRule;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.internal.types.EnumType;
import dev.rowpact.internal.types.FloatingType;
import dev.rowpact.internal.types.NestedType;
import dev.rowpact.internal.types.NumberType;
import dev.rowpact.internal.types.TextType;
import dev.rowpact.spi.rules.CombinedRule;
import dev.rowpact.spi.rules.DigitsRule;
import dev.rowpact.spi.rules.JakartaDigitsRule;
import dev.rowpact.spi.rules.MultipleOfRule;
import dev.rowpact.spi.rules.NoneOfRule;
import dev.rowpact.spi.rules.OutsideRule;
import dev.rowpact.spi.rules.SizeRule;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/** Tries to show that every value which the target reads from a column meets one of its claims. */
record CellProof(Proof proof, Rereading reading, Claim.OfCell goal) {
    boolean follows(Values values) {
        if (goal.combines(CombinedRule.Mode.ALL)) {
            return goal.split().allMatch(part -> new CellProof(proof, reading, part).follows(values));
        }
        if (isRestated(values) || sizeFollows(values) || (goal.dependsOnValueAlone() && valuesPass(values))) {
            return true;
        }
        return followsFromEachChoice(values)
                || (goal.combines(CombinedRule.Mode.ANY)
                        && goal.parts().stream().anyMatch(part -> new CellProof(proof, reading, part).follows(values)));
    }

    private boolean isRestated(Values values) {
        CellRule rule = goal.rule();
        if (rule == null) {
            return reading.addsNoValues(Kept.TYPE)
                    && values.claims.stream().anyMatch(claim -> claim.test().equals(goal.test()));
        }
        boolean valuesHaveCode =
                goal.column().type() instanceof NestedType || goal.column().type() instanceof EnumType;
        if (valuesHaveCode && !Fingerprints.isOfData(proof.code.ofDefinition(rule))) {
            // A user's rule may call that code, which only the fingerprint of the whole rule covers.
            return false;
        }
        boolean readsAlike = goal.dependsOnValueAlone()
                ? reading.type.keeps(Kept.ARITHMETIC) && reading.keepsFormat() && newValuesPass()
                : proof.readsExactlyAlike(goal.column());
        return readsAlike
                && values.rules(CellRule.class).anyMatch(given -> new Sameness(proof).ofDefinitions(given, rule));
    }

    private boolean followsFromEachChoice(Values values) {
        for (Claim.OfCell choice : values.claims) {
            if (choice.combines(CombinedRule.Mode.ANY) && goal.dependsOnValueAlone()) {
                List<Claim.OfCell> rest = values.claims.stream()
                        .filter(claim -> !claim.equals(choice))
                        .toList();
                return choice.parts().stream()
                        .allMatch(part -> follows(new Values(
                                values.column,
                                Stream.concat(rest.stream(), part.split()).toList())));
            }
        }
        return false;
    }

    private boolean sizeFollows(Values values) {
        return goal.rule() instanceof SizeRule size
                && reading.type.keeps(Kept.IDENTITY)
                && values.rules(SizeRule.class).mapToInt(SizeRule::min).max().orElse(0) >= size.min()
                && values.rules(SizeRule.class).mapToInt(SizeRule::max).min().orElse(Integer.MAX_VALUE) <= size.max();
    }

    private boolean newValuesPass() {
        return reading.newValues.stream().allMatch(goal.test()::test);
    }

    private boolean valuesPass(Values values) {
        if (!newValuesPass()) {
            return false;
        }
        if (reading.type.kept() == Kept.NEARNESS) {
            return goal.test() instanceof Range range
                    && asDoubles(values.interval())
                            .isWithin(Interval.of(goal.column().type(), range));
        }
        if (!reading.type.keeps(Kept.IDENTITY)) {
            return false;
        }
        List<Object> listed = values.listed();
        if (listed != null) {
            // A value that the target cannot read is the type's problem.
            return listed.stream()
                    .map(reading::convert)
                    .allMatch(value -> value == null || goal.test().test(value));
        }
        if (goal.test() instanceof Range range) {
            return values.interval().isWithin(Interval.of(goal.column().type(), range));
        }
        if (goal.rule() instanceof NoneOfRule forbidden && !forbidden.ignoreCase()) {
            return Values.named(goal.column(), forbidden.values()).stream()
                    .map(value -> TypeChange.convert(value, goal.column().type(), values.column.type()))
                    .noneMatch(value -> value != null && values.mayHave(value));
        }
        if (goal.rule() instanceof OutsideRule outside) {
            Interval excluded = Values.between(goal.column(), outside.min(), outside.max());
            return values.interval().isApartFrom(excluded)
                    || (reading.type.keeps(Kept.ARITHMETIC)
                            && values.rules(OutsideRule.class)
                                    .anyMatch(given -> excluded.isWithin(
                                            Values.between(values.column, given.min(), given.max()))));
        }
        return goal.column().type() instanceof TextType ? TextProof.follows(values, goal) : digitsFollow(values);
    }

    private boolean digitsFollow(Values values) {
        boolean whole = values.column.type() instanceof NumberType number && number.isWhole();
        if (goal.rule() instanceof MultipleOfRule multiple && reading.type.keeps(Kept.ARITHMETIC)) {
            return Stream.concat(
                            values.rules(MultipleOfRule.class).map(CellProof::factor),
                            whole ? Stream.of(BigDecimal.ONE) : Stream.of())
                    .anyMatch(given -> given.remainder(factor(multiple)).signum() == 0);
        }
        if (goal.rule() instanceof DigitsRule digits && reading.type.keeps(Kept.ARITHMETIC)) {
            BigDecimal limit = BigDecimal.ONE.scaleByPowerOfTen(Math.min(digits.integer(), Decimals.MAX_DIGITS));
            return values.rules(DigitsRule.class)
                            .anyMatch(given -> given.integer() <= digits.integer()
                                    && (whole || given.fraction() <= digits.fraction()))
                    || (whole
                            && values.areWithin(new Interval(values.column.type(), limit.negate(), true, limit, true)));
        }
        return goal.rule() instanceof JakartaDigitsRule digits
                && values.rules(JakartaDigitsRule.class)
                        .anyMatch(
                                given -> given.integer() <= digits.integer() && given.fraction() <= digits.fraction());
    }

    private static BigDecimal factor(MultipleOfRule rule) {
        return new BigDecimal(rule.factor().text());
    }

    /** A text that was rounded to a float lies between that float's neighbours. Only zero is read as zero. */
    private static Interval asDoubles(Interval floats) {
        if (!(floats.lower() instanceof Double lower && floats.upper() instanceof Double upper)) {
            return floats;
        }
        boolean movesDown = lower != 0 && Double.isFinite(lower);
        boolean movesUp = upper != 0 && Double.isFinite(upper);
        return new Interval(
                FloatingType.DOUBLE,
                movesDown ? neighbour(lower, -1) : lower,
                movesDown,
                movesUp ? neighbour(upper, 1) : upper,
                movesUp);
    }

    private static Double neighbour(double bound, int outward) {
        double next = outward * FloatingType.FLOAT.above(outward * bound);
        // Where a bound of "greater than zero" has its least double.
        return next == 0 ? -outward * Double.MIN_VALUE : Double.isInfinite(next) ? 2 * bound : next;
    }
}
