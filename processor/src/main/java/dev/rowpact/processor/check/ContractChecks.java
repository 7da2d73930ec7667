package dev.rowpact.processor.check;

import dev.rowpact.internal.checks.Comparison;
import dev.rowpact.internal.checks.Range;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.CellJudge;
import dev.rowpact.internal.model.ColumnSpec;
import dev.rowpact.internal.model.DeclaredRule;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.model.SchemaBinder;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.stats.UsersAccumulation;
import dev.rowpact.internal.text.Words;
import dev.rowpact.processor.model.Component;
import dev.rowpact.processor.model.ContractModel;
import dev.rowpact.processor.model.Errors;
import dev.rowpact.spi.rules.NoneOfRule;
import dev.rowpact.spi.rules.OneOfRule;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import javax.annotation.processing.ProcessingEnvironment;
import org.jspecify.annotations.Nullable;

/** Runs every check on a model. */
public final class ContractChecks {
    private ContractChecks() {}

    /** Returns the schema that the runtime will have, less any part with an error. */
    public static Schema check(ContractModel model, ProcessingEnvironment environment, Errors errors) {
        Schema schema = SchemaBinder.bind(model.spec(), null, new SchemaBinder.Problems() {
            @Override
            public void inRule(@Nullable ColumnSpec column, DeclaredRule rule, String problem) {
                errors.addAbout(model.placeOf(rule), problem);
            }

            @Override
            public void inColumn(ColumnSpec column, String annotation, String problem) {
                errors.addAbout(model.componentOf(column).placeOf(annotation), problem);
            }
        });
        checkHeaders(model, errors);
        ReferenceChecks.check(model, schema, environment, errors);
        new ComparisonConflicts(model, checkColumns(model, schema, errors), errors).check(schema);
        return schema;
    }

    /** Checks columns and their elements, and returns the ranges that the columns are held to. */
    private static Map<Integer, Range> checkColumns(ContractModel model, Schema schema, Errors errors) {
        checkEquality(model, schema, errors);
        Map<Integer, Range> ranges = new HashMap<>();
        for (BoundColumn column : schema.columns()) {
            new CellConflicts(model, schema, column, errors)
                    .check()
                    .ifPresent(range -> ranges.put(column.index(), range));
            if (column.elements() != null) {
                checkColumns(model, column.elements(), errors);
            }
        }
        return ranges;
    }

    private static void checkHeaders(ContractModel model, Errors errors) {
        Map<String, Component> byHeader = new HashMap<>();
        for (Component component : model.components()) {
            Component first =
                    byHeader.putIfAbsent(Normalizer.normalize(component.spec().name(), Normalizer.Form.NFC), component);
            if (first != null) {
                errors.add(
                        component.placeOf("ColumnName"),
                        "the header " + Words.quoted(component.spec().name()) + " already belongs to " + first.name());
            }
        }
    }

    /** Without equals every value is different, so a rule that compares them would pass, or fail, for all. */
    private static void checkEquality(ContractModel model, Schema schema, Errors errors) {
        for (BoundRule rule : schema.rules()) {
            boolean compares = (rule.judge() instanceof SpanningJudge && !(rule.judge() instanceof UsersAccumulation))
                    || (rule.judge() instanceof CellJudge cell
                            && (cell.rule() instanceof OneOfRule || cell.rule() instanceof NoneOfRule))
                    || (rule.judge() instanceof Comparison chain
                            && chain.links().stream()
                                    .anyMatch(link -> link.operator().isEquality()));
            for (BoundColumn column : rule.judge().columns()) {
                if (compares && !model.componentOf(column.spec()).type().hasEquals()) {
                    errors.addAbout(
                            model.placeOf(rule.declared()),
                            "needs " + column.type().name() + " to have equals and hashCode");
                }
            }
        }
    }
}
