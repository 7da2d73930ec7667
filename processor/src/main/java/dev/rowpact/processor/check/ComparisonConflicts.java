package dev.rowpact.processor.check;

import dev.rowpact.internal.checks.Comparison;
import dev.rowpact.internal.checks.Operator;
import dev.rowpact.internal.checks.Range;
import dev.rowpact.internal.checks.Ranges;
import dev.rowpact.internal.checks.TypedLink;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.types.FloatingType;
import dev.rowpact.internal.types.UserType;
import dev.rowpact.processor.model.ContractModel;
import dev.rowpact.processor.model.Errors;
import dev.rowpact.processor.model.Place;
import dev.rowpact.spi.Link;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds comparisons that cannot hold, because of each other or of their columns' ranges. */
final class ComparisonConflicts {
    /** One column is above another, or at least level with it. */
    private record Edge(int higher, int lower, boolean strict) {}

    private final ContractModel model;
    private final Map<Integer, Range> ranges;
    private final Errors errors;
    private final Map<Integer, List<Edge>> edges = new HashMap<>();

    ComparisonConflicts(ContractModel model, Map<Integer, Range> ranges, Errors errors) {
        this.model = model;
        this.ranges = ranges;
        this.errors = errors;
    }

    void check(Schema schema) {
        for (BoundRule rule : schema.rules()) {
            if (rule.holdsAlways() && rule.judge() instanceof Comparison chain) {
                for (int i = 0; i < chain.links().size(); i++) {
                    check(
                            chain.sides().get(i * 2),
                            chain.links().get(i).operator(),
                            chain.sides().get(i * 2 + 1),
                            model.placeOf(rule.declared()));
                }
            }
        }
    }

    private void check(Comparison.Side left, Operator operator, Comparison.Side right, Place place) {
        String reason = operator.less() ? null : add(left, right, !operator.equal());
        if (reason == null && !operator.greater()) {
            reason = add(right, left, !operator.equal());
        }
        if (reason != null) {
            errors.addAbout(
                    place,
                    "has " + left.written() + " " + operator.symbol() + " " + right.written()
                            + ", which can never hold, " + reason);
        }
    }

    /** Returns why the edge cannot be, or null. */
    private @Nullable String add(Comparison.Side higher, Comparison.Side lower, boolean strict) {
        BoundColumn above = higher.column();
        BoundColumn below = lower.column();
        if (above != null && below != null) {
            if (leadsDown(below.index(), above.index(), strict, new HashSet<>())) {
                return "given the other comparisons";
            }
            edges.computeIfAbsent(above.index(), column -> new ArrayList<>())
                    .add(new Edge(above.index(), below.index(), strict));
        }
        Object most = above == null ? higher.constant() : rangeOf(above).upper();
        Object least = below == null ? lower.constant() : rangeOf(below).lower();
        if (most == null
                || least == null
                || higher.type() instanceof UserType
                || (higher.type() == FloatingType.FLOAT) != (lower.type() == FloatingType.FLOAT)) {
            return null;
        }
        TypedLink link = new TypedLink(strict ? Operator.GREATER : Operator.AT_LEAST, higher.type(), lower.type());
        return link.judge(most, least) == Link.Outcome.FAILS ? "given the columns' bounds" : null;
    }

    /** What its rules leave of a column's values, or else all those of its type. */
    private Range rangeOf(BoundColumn column) {
        return Objects.requireNonNullElseGet(
                ranges.get(column.index()), () -> Ranges.of(column.type(), null, false, null, false));
    }

    /** Whether edges lead from one column down to another, with a strict one among them unless there was one already. */
    private boolean leadsDown(int from, int to, boolean strict, Set<Edge> visited) {
        if (from == to && strict) {
            return true;
        }
        return visited.add(new Edge(from, to, strict))
                && edges.getOrDefault(from, List.of()).stream()
                        .anyMatch(edge -> leadsDown(edge.lower(), to, strict || edge.strict(), visited));
    }
}
