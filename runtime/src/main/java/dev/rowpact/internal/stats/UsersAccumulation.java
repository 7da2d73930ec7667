package dev.rowpact.internal.stats;

import dev.rowpact.Accumulator;
import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.files.Workspace;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.model.Summaries;
import dev.rowpact.internal.types.Thrown;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A user's own rule over a column, or with no column over the records. The accumulator is null at build time. */
public record UsersAccumulation(List<BoundColumn> columns, Supplier<? extends Accumulator<?, ?>> accumulator)
        implements SpanningJudge {
    @Override
    public boolean needsSurvey() {
        return true;
    }

    @Override
    public boolean needsRecords() {
        return columns.isEmpty();
    }

    @Override
    public State start(Workspace workspace) {
        return new Accumulated();
    }

    /** One block's accumulator, and what it threw for some of its rows. */
    private record Part(@Nullable Accumulator<?, ?> accumulator, Map<Long, Object> thrown) {}

    @SuppressWarnings({"unchecked", "rawtypes"}) // The processor has checked the types.
    private final class Accumulated implements State, Accumulator.Findings {
        private final List<TableFailure> ofTable = new ArrayList<>();
        private final NavigableMap<Long, Object> ofRows = new TreeMap<>();
        private @Nullable Accumulator total;
        private long rows;

        @Override
        public Summary newSurvey() {
            return Summaries.ofParts(block -> Map.entry(block.size(), summarise(block)), (sized, out) -> {
                Part part = sized.getValue();
                rows += sized.getKey();
                ofRows.putAll(part.thrown());
                guarded(() -> {
                    if (part.accumulator() != null) {
                        total().merge(part.accumulator());
                    }
                });
            });
        }

        private Part summarise(Block block) {
            Accumulator part = null;
            Map<Long, Object> thrown = new HashMap<>();
            for (int row = 0; row < block.size(); row++) {
                Object value = columns.isEmpty()
                        ? block.record(row)
                        : block.hasValues(columns, row)
                                ? block.value(columns.get(0).index(), row)
                                : null;
                try {
                    if (value != null) {
                        part = part != null ? part : accumulator.get();
                        part.add(block.firstRow() + row, value);
                    }
                } catch (Throwable failure) {
                    thrown.put(block.firstRow() + row, Thrown.after("the rule threw", failure));
                }
            }
            return new Part(part, thrown);
        }

        private Accumulator total() {
            total = total != null ? total : accumulator.get();
            return total;
        }

        @Override
        public void endSurvey() {
            guarded(() -> total().finish(this));
        }

        private void guarded(Runnable userCode) {
            try {
                userCode.run();
            } catch (Throwable failure) {
                if (ofTable.isEmpty()) {
                    ofTable.add(new TableFailure(
                            null, Thrown.after("the rule threw", failure).message(), failure));
                }
            }
        }

        @Override
        public void fail(String message) {
            ofTable.add(new TableFailure(null, message));
        }

        @Override
        public void fail(long row, String message) {
            if (row < 1 || row > rows) {
                fail(message + " (in row " + row + ", which the table does not have)");
            } else {
                ofRows.merge(
                        row,
                        message,
                        (first, second) -> first instanceof Thrown thrown
                                ? new Thrown(first + "; " + second, thrown.cause())
                                : first + "; " + second);
            }
        }

        @Override
        public Summary newSummary() {
            return Summaries.inOrder((block, out) -> ofRows.subMap(block.firstRow(), block.firstRow() + block.size())
                    .forEach((row, message) -> out.add((int) (row - block.firstRow()), message)));
        }

        @Override
        public List<TableFailure> judgeTable() {
            return ofTable;
        }
    }
}
