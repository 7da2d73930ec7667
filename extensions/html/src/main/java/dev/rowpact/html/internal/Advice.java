package dev.rowpact.html.internal;

import dev.rowpact.RuleResult;
import dev.rowpact.ValueCount;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What to do about a rule's violations, going by their pattern, or else by the kind of rule. */
final class Advice {
    private static final int FEWEST_FOR_A_PATTERN = 10;

    private Advice() {}

    static String on(RuleResult result, @Nullable Stretch stretch) {
        if (stretch != null && result.failed() >= FEWEST_FOR_A_PATTERN) {
            if (result.failed() >= result.checked()) {
                return "Every checked row fails. Suspect the format, the unit or the rule before the rows.";
            }
            if (stretch.isCluster()) {
                return "They lie close together. Find out what was different when those rows were made.";
            }
            if (hasOneCause(result)) {
                return "One value causes most of them. Replace it at the source, or allow it in the contract.";
            }
        }
        return switch (result.rule().name()) {
            case "missing-column" -> "Add the column, or declare its header with @ColumnName.";
            case "extra-column" -> "Remove the column, or add it to the contract.";
            case "duplicate-column" -> "Rename or remove one of the columns.";
            case "column-order" -> "Put the columns in the contract's order.";
            case "malformed-row" -> "Look at those lines for a stray separator or quote, or a row that was cut short.";
            case "type" -> "Correct the cells, or declare their spelling with @Format or @NullTokens.";
            case "not-null" -> "Fill in the missing values at the source.";
            case "unique", "primary-key" -> "Remove the repeated rows, or give each a key of its own.";
            case "references" -> "Add the missing keys to the other table, or correct them here.";
            case "one-of", "in-vocabulary" -> "Replace the values with allowed ones, or allow those that are right.";
            case "compare" -> "Compare the cells in those rows: one is wrong, or they are swapped.";
            default ->
                stretch == null
                        ? "Check that the table is whole and is the right one."
                        : "Correct those rows at the source, or change the rule if they are right.";
        };
    }

    /** The first few violations say little about many more. */
    private static boolean hasOneCause(RuleResult result) {
        List<ValueCount> commonest = result.commonestValues();
        return !commonest.isEmpty()
                && !commonest.get(0).value().isBlank()
                && !result.rule().name().equals("not-null")
                && commonest.get(0).count() * 2 > result.failed();
    }
}
