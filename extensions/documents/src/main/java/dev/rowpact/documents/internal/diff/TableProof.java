package dev.rowpact.documents.internal.diff;

import static java.util.Objects.requireNonNull;

import dev.rowpact.annotations.Containment;
import dev.rowpact.annotations.Stat;
import dev.rowpact.documents.internal.diff.TypeChange.Kept;
import dev.rowpact.internal.keys.Dependency;
import dev.rowpact.internal.keys.Uniqueness;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.sequence.Distance;
import dev.rowpact.internal.types.BigNumberType;
import dev.rowpact.internal.types.NestedType;
import dev.rowpact.internal.types.UserType;
import dev.rowpact.internal.types.ValueType;
import dev.rowpact.internal.types.ValueTypes;
import dev.rowpact.spi.rules.ContainsRule;
import dev.rowpact.spi.rules.FreshRule;
import dev.rowpact.spi.rules.MahalanobisRule;
import dev.rowpact.spi.rules.MaxGapRule;
import dev.rowpact.spi.rules.OrderRule;
import dev.rowpact.spi.rules.RowCountRule;
import dev.rowpact.spi.rules.StatisticRule;
import dev.rowpact.spi.rules.StepRule;
import dev.rowpact.spi.rules.WithinMadsRule;
import dev.rowpact.spi.rules.WithinStdDevsRule;
import java.time.Period;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Tries to show that a rule across rows, or on a whole column, follows from some that hold without exception. */
record TableProof(Proof proof, BoundRule goal) {
    boolean followsFrom(List<BoundRule> given) {
        if (goal.judge() instanceof Uniqueness key) {
            return given.stream().anyMatch(rule -> isKeyWithin(rule, key.columns()));
        }
        if (goal.judge() instanceof Dependency wanted) {
            return wanted.dependents().stream()
                    .allMatch(dependent -> given.stream()
                            .anyMatch(rule ->
                                    isKeyWithin(rule, wanted.key()) || determines(rule, wanted.key(), dependent)));
        }
        RuleDefinition wanted = Sameness.definition(goal);
        List<BoundColumn> groups = Sameness.groups(proof.target, wanted);
        if (!readAlike(groups, Kept.IDENTITY)
                || !readAlike(goal.judge().columns(), wanted instanceof OrderRule ? Kept.ORDER : Kept.ARITHMETIC)) {
            return false;
        }
        // What holds of all rows need not hold of those that a condition picks.
        return given.stream()
                .anyMatch(rule -> (rule.condition() == null) == (goal.condition() == null)
                        && proof.pairing.pairsInOrder(
                                rule.judge().columns(), goal.judge().columns())
                        && proof.pairing.pairsInOrder(Sameness.groups(proof.source, Sameness.definition(rule)), groups)
                        && implies(rule, wanted));
    }

    private boolean isKeyWithin(BoundRule rule, List<BoundColumn> columns) {
        return rule.judge() instanceof Uniqueness key && staysDistinctIn(key.columns(), columns);
    }

    private boolean determines(BoundRule rule, List<BoundColumn> key, BoundColumn dependent) {
        return rule.judge() instanceof Dependency given
                && staysDistinctIn(given.key(), key)
                && given.dependents().stream().anyMatch(column -> staysDistinctIn(List.of(column), List.of(dependent)));
    }

    /** Whether the source's columns are among the target's, where their values are equal just when they were. */
    private boolean staysDistinctIn(List<BoundColumn> given, List<BoundColumn> columns) {
        return proof.pairing.isWithin(given, columns)
                && given.stream().map(proof.pairing::targetOf).allMatch(column -> {
                    Rereading reading = requireNonNull(proof.reading(requireNonNull(column)));
                    return column.type() instanceof NestedType
                            ? proof.readsAlike(column)
                            : reading.addsNoValues(Kept.IDENTITY);
                });
    }

    private boolean readAlike(List<BoundColumn> columns, Kept least) {
        return columns.stream().allMatch(column -> {
            Rereading reading = proof.reading(column);
            return column.type() instanceof NestedType
                    ? proof.readsAlike(column)
                    : reading != null && reading.isAlike(least);
        });
    }

    private boolean implies(BoundRule rule, RuleDefinition wanted) {
        RuleDefinition given = Sameness.definition(rule);
        if (given instanceof RowCountRule a && wanted instanceof RowCountRule b) {
            return a.min() >= b.min() && a.max() <= b.max();
        }
        if (given instanceof OrderRule a && wanted instanceof OrderRule b) {
            return (b.direction() == a.direction() || b.direction() == 0) && (a.strict() || !b.strict());
        }
        if (given instanceof WithinStdDevsRule a && wanted instanceof WithinStdDevsRule b) {
            return a.limit() <= b.limit();
        }
        if (given instanceof WithinMadsRule a && wanted instanceof WithinMadsRule b) {
            return a.limit() <= b.limit();
        }
        if (given instanceof MahalanobisRule a && wanted instanceof MahalanobisRule b) {
            return a.max() <= b.max();
        }
        if (given instanceof StepRule a && wanted instanceof StepRule b) {
            return a.step().equals(b.step());
        }
        if (given instanceof MaxGapRule a && wanted instanceof MaxGapRule b) {
            return isAtMost(a.gap(), b.gap(), goal.judge().columns().get(0).type());
        }
        if (given instanceof FreshRule a && wanted instanceof FreshRule b) {
            return isAtMost(a.age(), b.age(), requireNonNull(ValueTypes.named(ZonedDateTime.class.getName())));
        }
        if (rule.judge().columns().isEmpty() || rule.judge().columns().get(0).type() instanceof UserType) {
            return false;
        }
        Rereading reading = requireNonNull(proof.reading(goal.judge().columns().get(0)));
        if (given instanceof StatisticRule a && wanted instanceof StatisticRule b) {
            return a.of() == b.of()
                    && Objects.equals(a.quantile(), b.quantile())
                    && bounds(a, reading.source).isWithin(bounds(b, reading.target));
        }
        return given instanceof ContainsRule a && wanted instanceof ContainsRule b && contains(a, b, reading);
    }

    private static Interval bounds(StatisticRule rule, BoundColumn column) {
        boolean extreme = rule.of() == Stat.MIN || rule.of() == Stat.MAX;
        BoundColumn measured = extreme ? column : column.as(BigNumberType.DECIMAL);
        return Values.between(measured, rule.min(), rule.max());
    }

    private static boolean contains(ContainsRule given, ContainsRule wanted, Rereading reading) {
        ValueType type = reading.target.type();
        Set<Object> had = Values.named(reading.source, given.values()).stream()
                .map(value -> {
                    Object converted = reading.convert(value);
                    return converted == null ? value : type.canonical(converted);
                })
                .collect(Collectors.toSet());
        Set<Object> asked = Values.named(reading.target, wanted.values()).stream()
                .map(type::canonical)
                .collect(Collectors.toSet());
        return switch (wanted.mode()) {
            case EXACTLY -> given.mode() == Containment.EXACTLY && had.equals(asked);
            case ALL -> given.mode() != Containment.ANY && had.containsAll(asked);
            case ANY -> given.mode() == Containment.ANY ? asked.containsAll(had) : !Collections.disjoint(had, asked);
        };
    }

    private static boolean isAtMost(String given, String wanted, ValueType type) {
        try {
            Distance one = Distance.parse(given, type);
            Distance other = Distance.parse(wanted, type);
            if (one instanceof Distance.OfNumbers a && other instanceof Distance.OfNumbers b) {
                return a.amount().compareTo(b.amount()) <= 0;
            }
            if (one instanceof Distance.OfClock a && other instanceof Distance.OfClock b) {
                return a.amount().compareTo(b.amount()) <= 0;
            }
            return one instanceof Distance.OfCalendar a
                    && other instanceof Distance.OfCalendar b
                    && isAtMost(a.amount(), b.amount());
        } catch (DefinitionException misfit) {
            return false;
        }
    }

    /** Months have no fixed number of days, so only one of the two may grow. */
    private static boolean isAtMost(Period given, Period wanted) {
        long moreMonths = wanted.toTotalMonths() - given.toTotalMonths();
        long moreDays = wanted.get(ChronoUnit.DAYS) - given.get(ChronoUnit.DAYS);
        return moreMonths >= 0 && moreDays >= 0 && (moreDays == 0 || wanted.toTotalMonths() == 0);
    }
}
