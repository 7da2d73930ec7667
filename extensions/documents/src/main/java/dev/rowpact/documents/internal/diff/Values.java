package dev.rowpact.documents.internal.diff;

import dev.rowpact.internal.checks.Range;
import dev.rowpact.internal.checks.Ranges;
import dev.rowpact.internal.checks.ValueSets;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.types.EnumType;
import dev.rowpact.internal.types.LongBacked;
import dev.rowpact.internal.types.UserType;
import dev.rowpact.spi.Literal;
import dev.rowpact.spi.rules.AlwaysNullRule;
import dev.rowpact.spi.rules.OneOfRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What is known of a column's values, other than nulls, in data that meets some claims. */
final class Values {
    private static final int MOST_LISTED = 1024;

    final BoundColumn column;
    final List<Claim.OfCell> claims;

    Values(BoundColumn column, List<Claim.OfCell> claims) {
        this.column = column;
        this.claims = claims;
    }

    static Values given(BoundColumn column, List<BoundRule> rules) {
        List<Claim.OfCell> claims = new ArrayList<>();
        for (BoundRule rule : rules) {
            for (Claim claim : Claim.of(rule)) {
                if (claim instanceof Claim.OfCell cell && cell.column().index() == column.index()) {
                    claims.add(cell);
                }
            }
        }
        return new Values(column, claims);
    }

    /** False only for a value that is certainly ruled out. */
    boolean mayHave(Object value) {
        return claims.stream()
                .allMatch(claim -> !claim.dependsOnValueAlone() || claim.test().test(value));
    }

    Interval interval() {
        Interval interval = Interval.ofAll(column.type());
        for (Claim.OfCell claim : claims) {
            if (claim.dependsOnValueAlone() && claim.test() instanceof Range range) {
                interval = interval.and(Interval.of(column.type(), range));
            }
        }
        return interval;
    }

    /** All the values that there can be, if they are few. */
    @Nullable
    List<Object> listed() {
        List<Object> candidates = candidates();
        return candidates == null
                ? null
                : candidates.stream().filter(this::mayHave).toList();
    }

    boolean areWithin(Interval bounds) {
        List<Object> listed = listed();
        return listed == null
                ? interval().isWithin(bounds)
                : listed.stream()
                        .allMatch(value -> new Interval(column.type(), value, false, value, false).isWithin(bounds));
    }

    /** The rules of one class among the claims. */
    <R> Stream<R> rules(Class<R> kind) {
        return claims.stream().map(Claim.OfCell::rule).filter(kind::isInstance).map(kind::cast);
    }

    /** The values that a bound rule names. */
    static List<Object> named(BoundColumn column, List<Literal> literals) {
        try {
            return ValueSets.read(column, literals);
        } catch (DefinitionException e) {
            throw new IllegalStateException("the rule was bound, so its values are sound", e);
        }
    }

    /** The values between the inclusive bounds that a bound rule names. */
    static Interval between(BoundColumn column, @Nullable Literal min, @Nullable Literal max) {
        try {
            return Interval.of(column.type(), Ranges.of(column, min, false, max, false));
        } catch (DefinitionException e) {
            throw new IllegalStateException("the rule was bound, so its bounds are sound", e);
        }
    }

    private @Nullable List<Object> candidates() {
        if (rules(AlwaysNullRule.class).findAny().isPresent()) {
            return List.of();
        }
        Optional<OneOfRule> allowed =
                rules(OneOfRule.class).filter(rule -> !rule.ignoreCase()).findFirst();
        if (allowed.isPresent() && !(column.type() instanceof UserType)) {
            return named(column, allowed.get().values());
        }
        if (!(column.type() instanceof LongBacked type)) {
            return null;
        }
        Interval interval = interval();
        long from = interval.lower() == null ? type.min() : type.toLong(interval.lower());
        long to = interval.upper() == null ? type.max() : type.toLong(interval.upper());
        boolean few = type instanceof EnumType || from > to || Long.compareUnsigned(to - from, MOST_LISTED) < 0;
        return few ? LongStream.rangeClosed(from, to).mapToObj(type::fromLong).toList() : null;
    }
}
