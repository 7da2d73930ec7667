package dev.rowpact.documents.internal.odcs;

import dev.rowpact.documents.internal.load.ColumnDraft;
import dev.rowpact.documents.internal.load.RuleValues;
import dev.rowpact.documents.internal.tree.Fields;
import dev.rowpact.documents.internal.tree.Problems;
import dev.rowpact.internal.formats.DeclaredFormat;
import dev.rowpact.internal.formats.Formats;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.CellRule;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.spelling.Spellings;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.internal.types.NestedType;
import dev.rowpact.internal.types.TextType;
import dev.rowpact.spi.Literal;
import dev.rowpact.spi.rules.AlwaysNullRule;
import dev.rowpact.spi.rules.NoneOfRule;
import dev.rowpact.spi.rules.OneOfRule;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a quality rule's arguments come to: the tests of a good value, or the key of a table's duplicates. */
record MetricArguments(List<CellRule> tests, List<String> columns) {
    /** Null if they have a problem that leaves no rule. The column is null for a rule of the table. */
    static @Nullable MetricArguments read(Fields rule, Metric metric, @Nullable ColumnDraft column, Problems problems) {
        Fields arguments = rule.object("arguments");
        List<CellRule> tests = new ArrayList<>();
        List<String> columns = List.of();
        boolean whole = true;
        if (column == null && metric == Metric.DUPLICATE_VALUES) {
            whole = arguments.require("properties");
            columns = arguments.texts("properties");
        } else if (column == null && metric != Metric.ROW_COUNT) {
            problems.unsupported(rule.place(), "counts " + metric.key + ", which belongs on a property");
            return null;
        } else if (column != null && metric == Metric.MISSING_VALUES) {
            List<Literal> missing = arguments.has("missingValues")
                    ? RuleValues.of(arguments.list("missingValues"), column.type(), problems)
                    : List.of(Literal.of(""));
            // What the column cannot read is null or a type violation already.
            missing = missing.stream().filter(value -> canHold(column, value)).toList();
            tests.addAll(missing.isEmpty() ? List.of() : List.of(new NoneOfRule(missing, false)));
        } else if (column != null && metric == Metric.INVALID_VALUES) {
            tests.addAll(validity(rule, arguments, column, problems));
            whole = !tests.isEmpty();
        }
        arguments.refuseOthers();
        return whole ? new MetricArguments(List.copyOf(tests), columns) : null;
    }

    /** Version 3.0, and an example of 3.1, have the arguments on the rule itself. */
    private static List<CellRule> validity(Fields rule, Fields arguments, ColumnDraft column, Problems problems) {
        List<CellRule> tests = new ArrayList<>();
        boolean any = false;
        for (Fields holder : List.of(arguments, rule)) {
            if (holder.has("validValues")) {
                List<Literal> valid = RuleValues.of(holder.list("validValues"), column.type(), problems).stream()
                        .filter(value -> !value.text().isEmpty() || column.type() instanceof TextType)
                        .toList();
                tests.add(valid.isEmpty() ? new AlwaysNullRule() : new OneOfRule(valid, false));
            }
            Stream.ofNullable(EcmaReader.rule(holder, problems)).forEach(tests::add);
            any |= holder.has("validValues") || holder.has("pattern");
        }
        if (!any) {
            problems.invalid(arguments.place(), "needs the argument \"validValues\" or \"pattern\"");
        }
        return tests;
    }

    private static boolean canHold(ColumnDraft column, Literal value) {
        try {
            DeclaredFormat format =
                    column.format == null ? null : Formats.parser(column.format, column.type(), Decimals.MAX_DIGITS);
            new BoundColumn(0, column.toSpec(), format, null, null).valueOf(value);
            return true;
        } catch (DefinitionException e) {
            // A value that only lenient reading takes is left for the rule to refuse.
            return !(column.type() instanceof NestedType)
                    && column.format == null
                    && Spellings.couldRead(new BoundColumn(0, column.toSpec(), column.cast, null, null), value.text());
        }
    }
}
