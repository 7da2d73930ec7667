package dev.rowpact.internal.checks;

import dev.rowpact.internal.model.CellJudge;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.internal.types.FloatingType;
import dev.rowpact.spi.rules.CombinedRule;
import dev.rowpact.spi.rules.MultipleOfRule;
import dev.rowpact.spi.rules.OutsideRule;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;

/** For finding rules that no value meets together, which the compiler refuses and a writer of records must avoid. */
public final class Conflicts {
    private Conflicts() {}

    /** The rules that must all hold for this one to. */
    public static List<CellJudge> partsOf(CellJudge rule) {
        return rule.test() instanceof CombinedTest combined && combined.mode() == CombinedRule.Mode.ALL
                ? combined.parts().stream()
                        .flatMap(part -> partsOf(part).stream())
                        .toList()
                : List.of(rule);
    }

    /** A range may lie wholly in an excluded one, or between two multiples. */
    public static boolean forbidsAllOf(CellJudge rule, Range range) {
        Object lower = range.lower();
        Object upper = range.upper();
        if (lower == null || upper == null || rule.column().type() == FloatingType.FLOAT) {
            return false;
        }
        boolean noMultiple = rule.rule() instanceof MultipleOfRule multiple
                && Decimals.isFinite(lower)
                && Decimals.isFinite(upper)
                && Stream.of(lower, upper)
                                .map(end -> Decimals.of((Number) end)
                                        .divide(new BigDecimal(multiple.factor().text()), 0, RoundingMode.FLOOR))
                                .distinct()
                                .count()
                        == 1;
        return (noMultiple || rule.rule() instanceof OutsideRule)
                && Stream.of(lower, upper).noneMatch(rule.test()::test);
    }

    public static boolean forbidAllText(List<CellJudge> rules) {
        return new TextSearch(rules.stream().map(CellJudge::test).toList()).provesImpossible();
    }
}
