package dev.rowpact.documents.internal.odcs;

import dev.rowpact.documents.internal.tree.Fields;
import dev.rowpact.documents.internal.tree.Node;
import dev.rowpact.documents.internal.tree.Problems;
import dev.rowpact.spi.rules.RowCountRule;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a quality rule demands of its metric. A limit of two values excludes them, as the standard says. */
record Limit(Operator operator, List<BigDecimal> values) {
    enum Operator {
        EQUAL("mustBe", "exactly"),
        UNEQUAL("mustNotBe", "other than"),
        ABOVE("mustBeGreaterThan", "more than"),
        AT_LEAST("mustBeGreaterOrEqualTo", "at least"),
        BELOW("mustBeLessThan", "less than"),
        AT_MOST("mustBeLessOrEqualTo", "at most"),
        BETWEEN("mustBeBetween", "strictly between"),
        NOT_BETWEEN("mustNotBeBetween", "not strictly between");

        final String key;
        final String words;

        Operator(String key, String words) {
            this.key = key;
            this.words = words;
        }

        boolean takesTwo() {
            return this == BETWEEN || this == NOT_BETWEEN;
        }
    }

    static final Limit NONE_ALLOWED = new Limit(Operator.EQUAL, List.of(BigDecimal.ZERO));

    static List<Limit> read(Fields rule, Problems problems) {
        List<Limit> limits = new ArrayList<>();
        for (Operator operator : Operator.values()) {
            Node node = rule.node(operator.key);
            if (node == null) {
                continue;
            }
            List<Node> given = operator.takesTwo() && node instanceof Node.Items list ? list.items() : List.of(node);
            List<BigDecimal> values = given.stream()
                    .flatMap(one -> one.plain() instanceof BigDecimal number ? Stream.of(number) : Stream.empty())
                    .toList();
            if (values.size() != given.size() || values.size() != (operator.takesTwo() ? 2 : 1)) {
                Fields.misfit(node, operator.takesTwo() ? "two numbers" : "a number", problems);
            } else if (operator.takesTwo() && values.get(0).compareTo(values.get(1)) >= 0) {
                problems.invalid(node.place(), "must have the smaller number first");
            } else {
                limits.add(new Limit(operator, values));
            }
        }
        return limits;
    }

    /** Whether the fraction meets it. The denominator is positive. */
    boolean allows(BigDecimal numerator, long denominator) {
        int first = numerator.compareTo(value().multiply(BigDecimal.valueOf(denominator)));
        int last = numerator.compareTo(values.get(values.size() - 1).multiply(BigDecimal.valueOf(denominator)));
        return switch (operator) {
            case EQUAL -> first == 0;
            case UNEQUAL -> first != 0;
            case ABOVE -> first > 0;
            case AT_LEAST -> first >= 0;
            case BELOW -> first < 0;
            case AT_MOST -> first <= 0;
            case BETWEEN -> first > 0 && last < 0;
            case NOT_BETWEEN -> first <= 0 || last >= 0;
        };
    }

    boolean allowsOnlyZero(boolean percent) {
        boolean isCeiling = operator == Operator.EQUAL || operator == Operator.AT_MOST || operator == Operator.BELOW;
        return isCeiling
                && allows(BigDecimal.ZERO, 1)
                && (percent ? value().signum() == 0 : !allows(BigDecimal.ONE, 1));
    }

    /** The rule that bounds a count of rows in the same way, or null if there is none. */
    @Nullable
    RowCountRule asRowCount() {
        if (values.stream()
                .anyMatch(one -> one.stripTrailingZeros().scale() > 0
                        || one.toBigInteger().bitLength() > 62)) {
            return null;
        }
        long first = value().longValue();
        RowCountRule rule = switch (operator) {
            case EQUAL -> new RowCountRule(first, first);
            case ABOVE -> new RowCountRule(first + 1, Long.MAX_VALUE);
            case AT_LEAST -> new RowCountRule(first, Long.MAX_VALUE);
            case BELOW -> new RowCountRule(0, first - 1);
            case AT_MOST -> new RowCountRule(0, first);
            case BETWEEN -> new RowCountRule(first + 1, values.get(1).longValue() - 1);
            case UNEQUAL, NOT_BETWEEN -> null;
        };
        boolean binds = rule != null
                && rule.min() >= 0
                && rule.min() <= rule.max()
                && (rule.min() > 0 || rule.max() < Long.MAX_VALUE);
        return binds ? rule : null;
    }

    BigDecimal value() {
        return values.get(0);
    }

    Object written() {
        return operator.takesTwo() ? values : value();
    }

    @Override
    public String toString() {
        return operator.words + " "
                + values.stream().map(BigDecimal::toPlainString).collect(Collectors.joining(" and "));
    }
}
