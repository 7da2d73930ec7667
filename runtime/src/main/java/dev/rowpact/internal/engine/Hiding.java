package dev.rowpact.internal.engine;

import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.RuleInfo;
import dev.rowpact.internal.model.Secrecy;
import dev.rowpact.internal.report.Finding;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewords what a rule found so that it quotes no value. Nothing of the first wording is trusted to be free of them. */
public final class Hiding {
    private static final Pattern FIRST_ROW = Pattern.compile("(already appears|appears again) in row \\d++$");

    private Hiding() {}

    /** An author's own message stays, with {@code {value}} hidden. */
    static Finding of(Finding found, BoundRule rule, boolean ofTable) {
        return new Finding(
                found.row(),
                found.line(),
                found.rule(),
                found.column(),
                null,
                rule.message(Secrecy.HIDDEN, message(found, ofTable)));
    }

    /** The path goes too, since a map's keys are values. */
    public static Finding ofNested(Finding found) {
        return new Finding(found.row(), found.line(), found.rule(), found.rule().column(), null, message(found, false));
    }

    /** Where a column is missing, what was taken for the header may be a row of data. */
    static List<Finding> ofHeader(List<Finding> findings) {
        List<Finding> hidden = new ArrayList<>();
        for (Finding found : findings) {
            hidden.add(
                    switch (found.rule().name()) {
                        case "missing-column" ->
                            new Finding(0, 0, found.rule(), found.column(), null, "the column is missing");
                        case "extra-column" ->
                            new Finding(0, 0, found.rule(), Secrecy.HIDDEN, null, "a column is not in the contract");
                        default -> found;
                    });
        }
        return hidden;
    }

    private static String message(Finding found, boolean ofTable) {
        RuleInfo rule = found.rule();
        return switch (rule.name()) {
            case "not-null" -> "a value is required";
            case "malformed-row" -> "the row is malformed, and its text is hidden";
            case "unique", "primary-key" -> {
                Matcher first = FIRST_ROW.matcher(found.message());
                yield "a hidden value " + (first.find() ? first.group() : "already appears");
            }
            default -> (ofTable ? "hidden values break" : "a hidden value breaks") + " the rule: " + rule.description();
        };
    }
}
