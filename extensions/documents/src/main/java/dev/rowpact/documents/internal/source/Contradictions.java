package dev.rowpact.documents.internal.source;

import dev.rowpact.internal.checks.Range;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.CellJudge;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.model.DeclaredRule;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.spi.Literal;
import dev.rowpact.spi.rules.OneOfRule;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** Finds what the compiler would refuse in a column that a document allows: rules that are at odds with each other. */
final class Contradictions {
    private final BoundColumn column;
    private final List<BoundRule> absolute;

    Contradictions(Schema schema, BoundColumn column) {
        this.column = column;
        this.absolute = schema.rules().stream()
                .filter(rule -> rule.holdsAlways()
                        && rule.judge() instanceof CellJudge cell
                        && cell.column().index() == column.index()
                        && cell.test().isKnownAtBuildTime())
                .toList();
    }

    boolean allows(Object value) {
        return absolute.stream().allMatch(rule -> testOf(rule).test(value));
    }

    /** The column's rules, less what is at odds with the others, which is told to the listener with the reason. */
    List<DeclaredRule> resolve(BiConsumer<DeclaredRule, String> changed) {
        List<DeclaredRule> rules = new ArrayList<>();
        Range common = null;
        for (DeclaredRule rule : column.spec().rules()) {
            CellTest test = absolute.stream()
                    .filter(bound -> rule.equals(bound.declared()))
                    .map(Contradictions::testOf)
                    .findFirst()
                    .orElse(null);
            if (test instanceof Range range) {
                Range narrowed = common == null ? range : common.intersect(range);
                if (narrowed.isEmpty()) {
                    changed.accept(rule, "no value can meet it and the bounds before it, which does not compile");
                    continue;
                }
                common = narrowed;
            }
            if (test != null && rule.definition() instanceof OneOfRule listed && !listed.ignoreCase()) {
                List<Literal> possible =
                        listed.values().stream().filter(this::allows).toList();
                if (possible.size() < listed.values().size()) {
                    changed.accept(
                            rule,
                            possible.isEmpty()
                                    ? "other rules forbid all its values, which does not compile"
                                    : "it is written without the values that other rules forbid");
                    if (!possible.isEmpty()) {
                        rules.add(new DeclaredRule(new OneOfRule(possible, false), rule.options()));
                    }
                    continue;
                }
            }
            rules.add(rule);
        }
        return rules;
    }

    private boolean allows(Literal value) {
        try {
            return allows(column.valueOf(value));
        } catch (DefinitionException e) {
            throw new IllegalStateException("the rule was bound, so its values were read", e);
        }
    }

    private static CellTest testOf(BoundRule rule) {
        return ((CellJudge) rule.judge()).test();
    }
}
