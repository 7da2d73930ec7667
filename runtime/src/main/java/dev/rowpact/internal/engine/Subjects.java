package dev.rowpact.internal.engine;

import dev.rowpact.Coverage;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.ContractSpec;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.model.Secrecy;
import dev.rowpact.internal.report.ColumnOutcome;
import dev.rowpact.internal.report.Subject;
import dev.rowpact.internal.types.NestedType;
import dev.rowpact.internal.types.TextType;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Describes the contract and the table of a run. */
final class Subjects {
    private Subjects() {}

    /** The rules that were skipped cover nothing. */
    static Subject of(Plan plan, Feed feed, long rows, BitSet skipped, boolean hidesHeader, TableProfile profile) {
        Schema schema = plan.schema();
        BitSet ruled = new BitSet();
        for (BoundRule rule : schema.rules()) {
            if (!skipped.get(rule.index())
                    && (rule.declared() != null
                            || (rule.index() == schema.constructorRule()
                                    && schema.spec().explicitConstructor()))) {
                for (BoundColumn column : rule.judge().needsRecords() || rule.declared() == null
                        ? schema.columns()
                        : rule.judge().columns()) {
                    ruled.set(column.index());
                }
            }
        }
        List<ColumnOutcome> columns = new ArrayList<>();
        for (BoundColumn column : schema.columns()) {
            Coverage coverage = coverage(plan, feed, column, ruled.get(column.index()));
            columns.add(new ColumnOutcome(
                    column.name(),
                    column.type().name(),
                    column.spec().description(),
                    plan.secrecy().hides(column.index()),
                    coverage,
                    coverage == Coverage.ABSENT ? null : profile.figures(column.index())));
        }
        List<String> extra = feed.extraColumns(rows);
        ContractSpec spec = schema.spec();
        return new Subject(
                spec.name(),
                spec.version(),
                spec.description(),
                feed.name(),
                List.copyOf(columns),
                hidesHeader ? Collections.nCopies(extra.size(), Secrecy.HIDDEN) : List.copyOf(extra));
    }

    private static Coverage coverage(Plan plan, Feed feed, BoundColumn column, boolean ruled) {
        if (feed.presence(column.index()) != Feed.Presence.PRESENT) {
            return Coverage.ABSENT;
        }
        if (!plan.reads(column.index())) {
            return Coverage.NONE;
        }
        if (ruled || (column.type() instanceof NestedType && hasRulesInside(column.innerSchema(), new HashSet<>()))) {
            return Coverage.RULES;
        }
        return column.type() instanceof TextType ? Coverage.NONE : Coverage.TYPE_ONLY;
    }

    private static boolean hasRulesInside(Schema inner, Set<Schema> seen) {
        return seen.add(inner)
                && (inner.rules().stream().anyMatch(rule -> rule.declared() != null)
                        || inner.columns().stream()
                                .anyMatch(column -> column.type() instanceof NestedType
                                        && hasRulesInside(column.innerSchema(), seen)));
    }
}
