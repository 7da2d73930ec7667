package dev.rowpact.documents.internal.odcs;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.files.Workspace;
import dev.rowpact.internal.keys.KeySet;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.model.Division;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.model.Summaries;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Counts for a {@link MetricRule}. Only duplicates need more than two numbers, and their keys spill. */
record MetricJudge(MetricRule rule, List<BoundColumn> columns, List<CellTest> tests) implements SpanningJudge {
    @Override
    public boolean needsWholeTable() {
        return true;
    }

    @Override
    public Division division() {
        return rule.metric() == Metric.DUPLICATE_VALUES ? Division.byKey(columns) : Division.of(Division.Kind.IN_PARTS);
    }

    @Override
    public State start(Workspace workspace) {
        return new Count(rule.metric() == Metric.DUPLICATE_VALUES ? new KeySet(workspace) : null);
    }

    private int countIn(Block block) {
        if (rule.metric() == Metric.ROW_COUNT) {
            return block.size();
        }
        int column = columns.get(0).index();
        BitSet failed = new BitSet();
        for (CellTest test : tests) {
            Failures found = new Failures();
            test.scan(block, column, found);
            IntStream.range(0, found.count()).forEach(i -> failed.set(found.row(i)));
        }
        return failed.cardinality()
                + (rule.metric().countsNulls() ? block.vector(column).nullCount() : 0);
    }

    private record Part(long rows, long counted, long distinct, long keys) implements Serializable {}

    private final class Count implements State {
        private final @Nullable KeySet keys;
        private long rows;
        private long counted;

        Count(@Nullable KeySet keys) {
            this.keys = keys;
        }

        @Override
        public Summary newSummary() {
            Summary adder = keys == null
                    ? Summaries.ofParts(MetricJudge.this::countIn, (part, out) -> counted += part)
                    : keys.newAdder(columns);
            return new Summary() {
                @Override
                public void summarise(Block block) {
                    adder.summarise(block);
                }

                @Override
                public void merge(Block block, Failures out) {
                    rows += block.size();
                    adder.merge(block, out);
                }
            };
        }

        @Override
        public Serializable part() {
            return new Part(rows, counted, keys == null ? 0 : keys.size(), keys == null ? 0 : keys.rows());
        }

        @Override
        public void absorb(Serializable other) {
            Part part = (Part) other;
            rows += part.rows();
            counted += part.counted();
            if (keys != null) {
                keys.countOthers(part.distinct(), part.keys());
            }
        }

        @Override
        public List<TableFailure> judgeTable() {
            return (rule.percent() && rows == 0) || rule.limit().allows(numerator(), denominator())
                    ? List.of()
                    : List.of(new TableFailure(
                            observed(), rule.subject() + " is " + observed() + ", but must be " + rule.limit()));
        }

        @Override
        public String observed() {
            BigDecimal figure = rule.percent()
                    ? numerator().divide(BigDecimal.valueOf(denominator()), MathContext.DECIMAL32)
                    : numerator();
            return figure.stripTrailingZeros().toPlainString();
        }

        @Override
        public void release() {
            if (keys != null) {
                keys.close();
            }
        }

        private BigDecimal numerator() {
            return BigDecimal.valueOf(keys == null ? counted : keys.rows() - keys.size())
                    .movePointRight(rule.percent() ? 2 : 0);
        }

        private long denominator() {
            return rule.percent() ? Math.max(rows, 1) : 1;
        }
    }
}
