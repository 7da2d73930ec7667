package dev.rowpact.spark.internal.rules;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.files.Workspace;
import dev.rowpact.internal.keys.References;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.Judge;
import dev.rowpact.internal.model.RunContext;
import dev.rowpact.internal.model.SpanningJudge;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Takes the place of a rule that spans rows, in a run that does only a share of its work.
 *
 * @param counts whether this run counts the rows that the rule checks
 * @param states makes the state from the rule as the run has it
 */
public record StandIn(
        SpanningJudge real, boolean counts, boolean needsSurvey, BiFunction<SpanningJudge, Workspace, State> states)
        implements SpanningJudge {
    /** Passes everything, and reads nothing. */
    private record Idle(List<BoundColumn> columns) implements Judge {
        @Override
        public void judge(Block block, Failures out) {}

        @Override
        public String message(Block block, int row, @Nullable Object detail) {
            throw new IllegalStateException("an idle rule has no failures");
        }
    }

    public static BoundRule replace(BoundRule rule, Judge judge) {
        return new BoundRule(
                rule.index(), rule.info(), judge, rule.declared(), rule.condition(), rule.ofElements(), false);
    }

    /** Built-in rules stay, since reading itself finds their failures. */
    public static BoundRule idle(BoundRule rule) {
        return rule.declared() == null
                ? rule
                : new BoundRule(
                        rule.index(),
                        rule.info(),
                        new Idle(rule.judge().columns()),
                        rule.declared(),
                        null,
                        rule.ofElements(),
                        false);
    }

    @Override
    public Judge forRun(RunContext context) {
        // A reference's keys are given to it by whoever has them.
        return real instanceof References
                ? this
                : new StandIn((SpanningJudge) real.forRun(context), counts, needsSurvey, states);
    }

    @Override
    public State start(Workspace workspace) {
        return states.apply(real, workspace);
    }

    @Override
    public List<BoundColumn> columns() {
        return real.columns();
    }

    @Override
    public boolean needsRecords() {
        return real.needsRecords();
    }

    @Override
    public void judge(Block block, Failures out) {
        if (counts) {
            real.judge(block, out);
        }
    }

    @Override
    public String message(Block block, int row, @Nullable Object detail) {
        return real.message(block, row, detail);
    }
}
