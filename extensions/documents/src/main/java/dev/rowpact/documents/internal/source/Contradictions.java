package dev.rowpact.documents.internal.source;

import dev.rowpact.internal.checks.Conflicts;
import dev.rowpact.internal.checks.Presence;
import dev.rowpact.internal.checks.Range;
import dev.rowpact.internal.checks.SizeTest;
import dev.rowpact.internal.checks.TextSearch;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.CellJudge;
import dev.rowpact.internal.model.DeclaredRule;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.spi.Literal;
import dev.rowpact.spi.rules.AlwaysNullRule;
import dev.rowpact.spi.rules.OneOfRule;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Finds what the compiler would refuse in a column that a document allows: rules that are at odds with each other. */
final class Contradictions {
    private final BoundColumn column;
    private final List<BoundRule> known;
    private final boolean required;

    Contradictions(Schema schema, BoundColumn column) {
        this.column = column;
        this.known = schema.rules().stream()
                .filter(rule -> rule.judge() instanceof CellJudge cell
                        && cell.column().index() == column.index()
                        && cell.test().isKnownAtBuildTime())
                .toList();
        this.required = schema.rules().stream()
                .anyMatch(rule -> rule.holdsAlways()
                        && rule.judge() instanceof Presence presence
                        && presence.column().index() == column.index());
    }

    boolean allows(Object value) {
        return known.stream()
                .allMatch(rule -> !rule.holdsAlways() || judgeOf(rule).test().test(value));
    }

    /** Some of the column's rules, less what is at odds with the others, which is told to the listener with the reason. */
    List<DeclaredRule> resolve(List<DeclaredRule> wanted, BiConsumer<DeclaredRule, String> changed) {
        List<DeclaredRule> rules = new ArrayList<>();
        List<CellJudge> kept = new ArrayList<>();
        for (DeclaredRule rule : wanted) {
            BoundRule bound = known.stream()
                    .filter(one -> rule.equals(one.declared()))
                    .findFirst()
                    .orElse(null);
            boolean absolute = bound != null && bound.holdsAlways();
            List<CellJudge> parts = bound == null ? List.of() : Conflicts.partsOf(judgeOf(bound));
            if (absolute && rule.definition() instanceof OneOfRule listed && hasForbiddenValue(listed)) {
                List<Literal> possible =
                        listed.values().stream().filter(this::allows).toList();
                changed.accept(
                        rule,
                        possible.isEmpty()
                                ? "other rules forbid all its values, which does not compile"
                                : "it is written without the values that other rules forbid");
                if (!possible.isEmpty()) {
                    rules.add(new DeclaredRule(new OneOfRule(possible, false), rule.options()));
                }
            } else if (parts.stream().anyMatch(part -> forbidAllText(List.of(part)))) {
                changed.accept(rule, "no value can meet it, which does not compile");
            } else if (absolute
                    && conflict(Stream.concat(kept.stream(), parts.stream()).toList())) {
                changed.accept(rule, "it contradicts the column's other rules, which does not compile");
            } else {
                rules.add(rule);
                kept.addAll(absolute ? parts : List.of());
            }
        }
        return rules;
    }

    private boolean conflict(List<CellJudge> rules) {
        Range common = null;
        int least = 0;
        int most = Integer.MAX_VALUE;
        for (CellJudge rule : rules) {
            if ((required && rule.rule() instanceof AlwaysNullRule)
                    || (rule.rule() instanceof OneOfRule listed && hasForbiddenValue(listed))) {
                return true;
            } else if (rule.test() instanceof Range range) {
                common = common == null ? range : common.intersect(range);
            } else if (rule.test() instanceof SizeTest size) {
                least = Math.max(least, size.min());
                most = Math.min(most, size.max());
            }
        }
        Range bounds = common;
        return least > most
                || (bounds != null
                        && (bounds.isEmpty() || rules.stream().anyMatch(rule -> Conflicts.forbidsAllOf(rule, bounds))))
                || forbidAllText(rules);
    }

    private static boolean forbidAllText(List<CellJudge> rules) {
        List<CellJudge> understood = rules.stream()
                .filter(rule -> TextSearch.understands(rule.test()))
                .toList();
        return !understood.isEmpty() && Conflicts.forbidAllText(understood);
    }

    private boolean hasForbiddenValue(OneOfRule listed) {
        return !listed.ignoreCase() && !listed.values().stream().allMatch(this::allows);
    }

    private boolean allows(Literal value) {
        try {
            return allows(column.valueOf(value));
        } catch (DefinitionException e) {
            throw new IllegalStateException("the rule was bound, so its values were read", e);
        }
    }

    private static CellJudge judgeOf(BoundRule rule) {
        return (CellJudge) rule.judge();
    }
}
