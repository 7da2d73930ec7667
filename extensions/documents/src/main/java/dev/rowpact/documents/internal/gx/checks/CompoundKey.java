package dev.rowpact.documents.internal.gx.checks;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.block.MaskedBlock;
import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.files.Workspace;
import dev.rowpact.internal.keys.Copies;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.Division;
import dev.rowpact.internal.model.SpanningJudge;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Several columns must be unique together. Unlike in our own keys, a null is a part like any other. */
public record CompoundKey(Copies copies, Ignoring ignoring) implements SpanningJudge {
    private enum Part {
        MISSING
    }

    @Override
    public List<BoundColumn> columns() {
        return copies.columns();
    }

    @Override
    public void judge(Block block, Failures out) {
        copies.judge(withNullsAsValues(block), out);
    }

    @Override
    public String message(Block block, int row, @Nullable Object detail) {
        return copies.message(block, row, detail);
    }

    @Override
    public boolean needsSurvey() {
        return true;
    }

    @Override
    public Division division() {
        return new Division(Division.Kind.BY_KEY, columns(), true);
    }

    @Override
    public State start(Workspace workspace) {
        return new Viewing(copies.start(workspace));
    }

    @Override
    public State startLate(Workspace workspace) {
        return new Viewing(copies.startLate(workspace));
    }

    private Block withNullsAsValues(Block block) {
        if (ignoring == Ignoring.ANY_MISSING
                || columns().stream()
                        .allMatch(column -> block.vector(column.index()).nullCount() == 0)) {
            return block;
        }
        BitSet checked = new BitSet();
        for (int row = 0; row < block.size(); row++) {
            checked.set(row, ignoring.checks(block, columns(), row));
        }
        // The view's vectors have gaps of their own, so to all other rules these cells stay null.
        Block view = new MaskedBlock(block, checked);
        for (BoundColumn column : columns()) {
            Vector values = view.vector(column.index());
            for (int row = 0; values.nullCount() > 0; row++) {
                if (values.isNull(row)) {
                    values.fill(row, Part.MISSING);
                }
            }
        }
        return view;
    }

    private final class Viewing implements State {
        private final State keys;

        Viewing(State keys) {
            this.keys = keys;
        }

        @Override
        public @Nullable Summary newSurvey() {
            Summary survey = keys.newSurvey();
            return survey == null ? null : viewing(survey);
        }

        @Override
        public void endSurvey() {
            keys.endSurvey();
        }

        @Override
        public Summary newSummary() {
            return viewing(keys.newSummary());
        }

        @Override
        public void judgeLate(LateFailures out, Crew crew) {
            keys.judgeLate(out, crew);
        }

        @Override
        public void release() {
            keys.release();
        }

        /** The keys are read while summarising, so merging needs no view. */
        private Summary viewing(Summary summary) {
            return new Summary() {
                @Override
                public void summarise(Block block) {
                    summary.summarise(withNullsAsValues(block));
                }

                @Override
                public void merge(Block block, Failures out) {
                    summary.merge(block, out);
                }
            };
        }
    }
}
