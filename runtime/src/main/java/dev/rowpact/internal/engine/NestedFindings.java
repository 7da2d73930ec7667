package dev.rowpact.internal.engine;

import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.report.Finding;
import dev.rowpact.internal.report.RuleOutcome;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the rules inside a batch's nested columns found. Such rules are known only once data has reached them. */
final class NestedFindings {
    /** A finding whose row is the batch's, with the place among that row's violations where it belongs. */
    record Placed(Finding finding, int order, @Nullable Object detail) {
        /** The condition of a rule on elements may read any column of the record around them. */
        boolean isHiddenIn(Plan plan) {
            return detail instanceof BoundRule.FailedCondition
                    ? plan.secrecy().hidesAny()
                    : plan.secrecy().hides(plan.schema().rules().get(order));
        }
    }

    final List<Placed> findings = new ArrayList<>();
    // By rule id. Only the checked rows are counted here.
    final Map<String, RuleOutcome> rules = new HashMap<>();

    void clear() {
        findings.clear();
        rules.clear();
    }
}
