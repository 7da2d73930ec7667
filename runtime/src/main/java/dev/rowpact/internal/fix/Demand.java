package dev.rowpact.internal.fix;

import dev.rowpact.internal.checks.CombinedTest;
import dev.rowpact.internal.model.CellJudge;
import dev.rowpact.internal.model.CellRule;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.model.RuleInfo;
import dev.rowpact.spi.rules.CombinedRule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A cell rule, or a part of an {@code @AllOf}, that rejects whichever row breaks it. A corrected value must meet it, but
 * only an absolute one is a reason to change a value.
 */
record Demand(String ruleId, CellRule rule, CellTest test, boolean isAbsolute) {
    static void addAll(RuleInfo info, CellJudge judge, List<Demand> demands) {
        if (judge.test() instanceof CombinedTest combined && combined.mode() == CombinedRule.Mode.ALL) {
            combined.parts().forEach(part -> addAll(info, part, demands));
        } else {
            demands.add(new Demand(info.id(), judge.rule(), judge.test(), info.isAbsolute()));
        }
    }

    static @Nullable Demand firstBroken(List<Demand> demands, Object value) {
        for (Demand demand : demands) {
            if (!demand.test().test(value)) {
                return demand;
            }
        }
        return null;
    }
}
