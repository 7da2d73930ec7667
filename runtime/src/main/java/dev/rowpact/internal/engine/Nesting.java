package dev.rowpact.internal.engine;

import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.RuleInfo;
import dev.rowpact.internal.report.Finding;
import dev.rowpact.internal.report.RuleOutcome;
import dev.rowpact.internal.types.NestedType;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The content of one nested column of a batch, checked as a batch of its own and reported by its paths. */
public abstract class Nesting {
    protected final Batch outer;
    protected final BoundColumn column;
    protected final NestedType type;

    private final Map<String, RuleInfo> outerRules = new HashMap<>();

    protected Nesting(Batch outer, BoundColumn column) {
        this.outer = outer;
        this.column = column;
        this.type = (NestedType) column.type();
    }

    /** The outer row that an inner one belongs to. */
    protected abstract int outerRow(int innerRow);

    /** An element's position or key. */
    protected abstract String label(int innerRow);

    /** The plan for the content, where rules that span rows have no table to span. */
    protected final Plan innerPlan() {
        return new Plan(
                column.innerSchema(),
                inner -> Feed.Presence.PRESENT,
                outer.plan.settings().forNested(),
                false);
    }

    /** The nesting that the outer batch is itself the content of. */
    protected final @Nullable Nesting enclosing() {
        return outer.within();
    }

    protected final Failures typeFailures() {
        return outer.failures(outer.schema.typeRule(column.index()));
    }

    protected final void addNotes(Batch inner, Notes notes, int outerColumn) {
        inner.addNotes(notes, outerColumn);
    }

    protected final void check(Batch inner) {
        inner.nestWithin(this);
        inner.check();
    }

    /** Passes on what checking the content found. */
    protected final void report(Batch inner) {
        for (BoundRule rule : inner.schema.rules()) {
            Failures failures = inner.failures(rule.index());
            count(new RuleOutcome(
                    rule.info(), failures.checked(), 0, rule.declared() != null && !inner.plan.runs(rule.index())));
            for (int i = 0; i < failures.count(); i++) {
                report(inner.finding(rule, i), inner.detail(rule, i));
            }
        }
        inner.nested().rules.values().forEach(this::count);
        inner.nested().findings.forEach(placed -> report(placed.finding(), placed.detail()));
    }

    /** Passes on a finding whose row and column are the content's. */
    protected final void report(Finding inner, @Nullable Object detail) {
        int row = (int) inner.row();
        RuleInfo rule = outerRule(inner.rule());
        outer.nested().rules.putIfAbsent(rule.id(), new RuleOutcome(rule, 0, 0, false));
        Finding finding =
                new Finding(outerRow(row), 0, rule, path(row, inner.column()), inner.value(), inner.message());
        outer.nested().findings.add(new NestedFindings.Placed(finding, outer.schema.typeRule(column.index()), detail));
    }

    private void count(RuleOutcome inner) {
        RuleInfo rule = outerRule(inner.rule());
        outer.nested()
                .rules
                .merge(rule.id(), new RuleOutcome(rule, inner.checked(), 0, inner.skipped()), RuleOutcome::plus);
    }

    private RuleInfo outerRule(RuleInfo inner) {
        return outerRules.computeIfAbsent(inner.id(), id -> outer.schema.ruleWithin(column, inner));
    }

    private String path(int row, @Nullable String innerPath) {
        if (type.kind() == NestedType.Kind.RECORD) {
            return innerPath == null ? column.name() : column.name() + "." + innerPath;
        }
        // The inner path starts with the name of the element's stand-in column, which is not shown.
        String rest = innerPath == null
                ? ""
                : innerPath.substring(
                        innerPath.startsWith("key")
                                ? 3
                                : type.parts().get(0).name().length());
        return column.spec().reading().gathering() != null ? label(row) : column.name() + "[" + label(row) + "]" + rest;
    }
}
