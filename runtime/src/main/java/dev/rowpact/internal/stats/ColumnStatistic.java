package dev.rowpact.internal.stats;

import static java.util.Objects.requireNonNull;

import dev.rowpact.annotations.Stat;
import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.checks.Range;
import dev.rowpact.internal.files.Workspace;
import dev.rowpact.internal.keys.KeySet;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.Division;
import dev.rowpact.internal.model.Ranking;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.model.Summaries;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.Decimals;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A statistic must lie in a range. For the least and greatest value that is a range of the column's own type. */
public record ColumnStatistic(
        BoundColumn column, Stat stat, BigDecimal quantile, Range range, String name, String bounds)
        implements SpanningJudge {
    @Override
    public List<BoundColumn> columns() {
        return List.of(column);
    }

    @Override
    public boolean needsWholeTable() {
        return true;
    }

    @Override
    public Division division() {
        return switch (stat) {
            case DISTINCT_COUNT, DISTINCT_SHARE -> Division.byKey(columns());
            case MEDIAN, QUANTILE -> Division.of(Division.Kind.RANKED);
            default -> Division.inPartsHolding(columns());
        };
    }

    @Override
    public State start(Workspace workspace) {
        return new Gathered(workspace);
    }

    private record Part(
            Moments moments,
            @Nullable Object extreme,
            long count,
            long belowAll,
            long aboveAll,
            boolean unordered,
            long distinct,
            long keys)
            implements Serializable {}

    private final class Gathered implements State {
        private final Moments moments = new Moments(1);
        private final @Nullable SortedNumbers sorted;
        private final KeySet distinct;
        private @Nullable Object extreme;
        private @Nullable String observed;
        private long count;
        private long belowAll;
        private long aboveAll;
        private boolean unordered;

        Gathered(Workspace workspace) {
            this.sorted =
                    stat == Stat.MEDIAN || stat == Stat.QUANTILE ? new SortedNumbers(column.type(), workspace) : null;
            this.distinct = new KeySet(workspace);
        }

        @Override
        public void release() {
            distinct.close();
            if (sorted != null) {
                sorted.close();
            }
        }

        @Override
        public Summary newSummary() {
            if (stat == Stat.DISTINCT_COUNT || stat == Stat.DISTINCT_SHARE) {
                return distinct.newAdder(columns());
            }
            return Summaries.ofParts(
                    block -> Map.entry(block, needsMoments() ? Moments.of(block, columns()) : new Moments(1)),
                    (part, out) -> {
                        moments.add(part.getValue());
                        add(part.getKey());
                    });
        }

        @Override
        public Serializable part() {
            return new Part(moments, extreme, count, belowAll, aboveAll, unordered, distinct.size(), distinct.rows());
        }

        @Override
        public void absorb(Serializable other) {
            Part part = (Part) other;
            moments.add(part.moments());
            count += part.count();
            belowAll += part.belowAll();
            aboveAll += part.aboveAll();
            unordered |= part.unordered();
            distinct.countOthers(part.distinct(), part.keys());
            if (part.extreme() != null) {
                offer(part.extreme());
            }
        }

        @Override
        public void rankWith(Ranking ranking) {
            if (sorted != null) {
                sorted.rankWith(ranking);
            }
        }

        private boolean needsMoments() {
            return stat == Stat.SUM || stat == Stat.MEAN || stat == Stat.STD_DEV;
        }

        private void add(Block block) {
            Vector values = block.vector(column.index());
            for (int row = 0; row < block.size(); row++) {
                if (values.hasValue(row)) {
                    add(values.get(row));
                }
            }
            if (sorted != null) {
                sorted.addAll(block, column.index());
            }
        }

        private void add(Object value) {
            count++;
            if (!Decimals.isFinite(value)) {
                double special = ((Number) value).doubleValue();
                unordered |= Double.isNaN(special);
                belowAll += special < 0 ? 1 : 0;
                aboveAll += special > 0 ? 1 : 0;
            }
            offer(value);
        }

        private void offer(Object value) {
            if ((stat == Stat.MIN || stat == Stat.MAX)
                    && (extreme == null || column.type().compare(value, extreme) == (stat == Stat.MIN ? -1 : 1))) {
                extreme = value;
            }
        }

        @Override
        public List<TableFailure> judgeTable() {
            Object value = value();
            observed = value == null ? null : Words.shortened(show(value));
            if (value == null || passes(value)) {
                return List.of();
            }
            return List.of(new TableFailure(show(value), "the " + name + " is " + observed + ", not " + bounds));
        }

        @Override
        public @Nullable String observed() {
            return observed;
        }

        private String show(Object value) {
            return value instanceof BigDecimal number
                    ? Moments.show(number)
                    : column.type().format(value);
        }

        private boolean passes(Object value) {
            if (Decimals.isFinite(value) || stat == Stat.MIN || stat == Stat.MAX) {
                return range.test(value);
            }
            double special = (Double) value;
            return (special > 0 && range.upper() == null) || (special < 0 && range.lower() == null);
        }

        /** A decimal, a value of the column, a double that is not finite, or null where there is none. */
        private @Nullable Object value() {
            if (stat == Stat.DISTINCT_COUNT) {
                return BigDecimal.valueOf(distinct.size());
            }
            if (stat == Stat.DISTINCT_SHARE && distinct.rows() > 0) {
                return BigDecimal.valueOf(distinct.size())
                        .divide(BigDecimal.valueOf(distinct.rows()), Moments.PRECISION);
            }
            if (count == 0 || (stat == Stat.STD_DEV && count == 1)) {
                return null;
            }
            if (unordered || (needsMoments() && belowAll + aboveAll > 0)) {
                return unordered || stat == Stat.STD_DEV ? Double.NaN : infinity(belowAll > 0, aboveAll > 0);
            }
            return switch (stat) {
                case SUM -> moments.sum(0);
                case MEAN -> moments.mean(0);
                case STD_DEV -> moments.standardDeviation(0);
                case MEDIAN, QUANTILE -> quantileOf(requireNonNull(sorted));
                default -> extreme;
            };
        }

        private Object quantileOf(SortedNumbers numbers) {
            BigDecimal position =
                    quantile.multiply(BigDecimal.valueOf(count - 1)).subtract(BigDecimal.valueOf(belowAll));
            boolean below = belowAll > 0 && position.signum() < 0;
            boolean above = aboveAll > 0 && position.compareTo(BigDecimal.valueOf(numbers.size() - 1)) > 0;
            return below || above ? (Object) infinity(below, above) : numbers.at(position);
        }

        private static double infinity(boolean below, boolean above) {
            return below && above ? Double.NaN : below ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
    }
}
