package dev.rowpact.documents.internal.gx.checks;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.files.Workspace;
import dev.rowpact.internal.json.JsonValues;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.Division;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.model.Summaries;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.DynamicType;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An expectation on a whole column or table, which fails once or not at all. */
public record Aggregate(List<BoundColumn> columns, Function<Workspace, Measure> measures) implements SpanningJudge {
    private static final int DEEPEST = 10;

    @Override
    public void judge(Block block, Failures out) {
        if (columns.isEmpty()) {
            SpanningJudge.super.judge(block, out);
        } else {
            out.addChecked(Values.count(block, columns.get(0)));
        }
    }

    @Override
    public boolean needsWholeTable() {
        return true;
    }

    /** The measures of a column follow pandas in the order of their additions and lists. */
    @Override
    public Division division() {
        return Division.of(columns.isEmpty() ? Division.Kind.IN_PARTS : Division.Kind.NONE);
    }

    @Override
    public State start(Workspace workspace) {
        return new Measuring(measures.apply(workspace));
    }

    private static final class Measuring implements State {
        private final Measure measure;
        private final Map<String, String> details = new HashMap<>();
        private List<String> header = List.of();
        private @Nullable String observed;

        Measuring(Measure measure) {
            this.measure = measure;
        }

        @Override
        public Summary newSummary() {
            return Summaries.inOrder((block, out) -> measure.add(block));
        }

        @Override
        public Serializable part() {
            return measure.rows();
        }

        @Override
        public void absorb(Serializable part) {
            measure.addRows((Long) part);
        }

        @Override
        public void seeHeader(List<String> names) {
            header = IntStream.range(0, names.size())
                    .mapToObj(at -> DynamicType.columnName(names.get(at), at))
                    .toList();
        }

        @Override
        public List<TableFailure> judgeTable() {
            Observation seen = measure.judge(header);
            String json = seen.value() == null ? null : JsonValues.write(seen.value(), DEEPEST);
            observed = json == null ? null : Words.shortened(json);
            details.clear();
            details.put(
                    seen.gap() == null ? Observation.VALUE : Observation.GAP,
                    seen.gap() == null ? String.valueOf(json) : seen.gap());
            if (!seen.details().isEmpty()) {
                details.put(Observation.DETAILS, JsonValues.write(seen.details(), DEEPEST));
            }
            return seen.complaint() == null ? List.of() : List.of(new TableFailure(observed, seen.complaint()));
        }

        @Override
        public @Nullable String observed() {
            return observed;
        }

        @Override
        public Map<String, String> details() {
            return Map.copyOf(details);
        }

        @Override
        public void release() {
            measure.release();
        }
    }
}
