package dev.rowpact.documents.internal.infer;

import dev.rowpact.documents.Row;
import dev.rowpact.documents.internal.source.TypeText;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.Decimals;
import java.util.ArrayList;
import java.util.List;

/** Says why a plan is as it is. */
final class Explanations {
    private Explanations() {}

    static List<String> of(TablePlan plan) {
        List<String> lines = new ArrayList<>(List.of(plan.name + ": " + plan.description));
        plan.rules.forEach(proposed -> lines.add(plan.name + ": " + of(proposed)));
        plan.columns.stream().flatMap(ColumnPlan::withParts).forEach(column -> {
            List<String> parts = new ArrayList<>();
            boolean unboxed = column.isComplete() && !column.mayBeAbsent && !column.component.isEmpty();
            Class<?> type = unboxed ? TypeText.unboxed(column.choice.type()) : column.choice.type();
            parts.add((type == Row.class ? "a record" : type.getSimpleName()) + ", since " + column.choice.reason());
            if (column.choice.format() != null) {
                parts.add("all are written as " + Words.quoted(column.choice.format()));
            }
            parts.add(nulls(column));
            if (column.mayBeAbsent) {
                parts.add("may be absent, since some sources lack it");
            }
            if (column.needsName && !column.component.equals(column.header)) {
                parts.add("@ColumnName, since " + column.component + " alone would not find it");
            }
            lines.add(column.path + ": " + String.join("; ", parts));
            column.rules.forEach(proposed -> lines.add(column.path + ": " + of(proposed)));
        });
        return lines.stream().map(Words::printable).toList();
    }

    private static String nulls(ColumnPlan column) {
        if (column.isComplete()) {
            return "required, since none of " + Words.number(column.places) + " is null";
        }
        List<String> words = column.nullWords.stream().map(Words::quoted).toList();
        return Words.number(column.nulls()) + " of " + Words.number(column.places) + " are null"
                + (words.isEmpty() ? "" : ", counting " + Words.list(words));
    }

    private static String of(ColumnPlan.Proposed proposed) {
        String share = proposed.options().mostly() < 1
                ? " in " + Decimals.written(proposed.options().mostly()) + " of the rows"
                : "";
        return Words.shortened(proposed.rule().describe(), 200) + share + " (" + proposed.evidence() + ")";
    }
}
