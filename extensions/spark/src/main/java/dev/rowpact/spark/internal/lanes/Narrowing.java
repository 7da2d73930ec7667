package dev.rowpact.spark.internal.lanes;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.model.Ranking;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds exact ranks without sorting. Each census narrows the bounds around the rank, until its sample holds all that lies between. */
final class Narrowing implements Ranking {
    private static final Comparator<@Nullable BigDecimal> CENTRES = Comparator.nullsFirst(Comparator.naturalOrder());

    private final Function<Census.Question, Census> counter;
    private final int sampleSize;
    private final Map<Census.Question, Census> taken = new HashMap<>();
    private @Nullable Census last;

    Narrowing(Function<Census.Question, Census> counter, int sampleSize) {
        this.counter = counter;
        this.sampleSize = sampleSize;
    }

    @Override
    public long size() {
        return take(null, null, null).between;
    }

    @Override
    public BigDecimal select(long rank, @Nullable BigDecimal centre) {
        // The next rank is nearly always within the last bounds.
        Census census = last != null && CENTRES.compare(last.question.centre(), centre) == 0 && holds(last, rank)
                ? last
                : take(centre, null, null);
        Census.Question sure = census.question;
        while (true) {
            last = census;
            Census.Question asked = census.question;
            long among = rank - census.below - census.atLow;
            if (!holds(census, rank)) {
                census = among < 0 ? take(centre, sure.low(), asked.low()) : take(centre, asked.high(), sure.high());
            } else if (among < 0 || among >= census.between) {
                return requireNonNull(among < 0 ? asked.low() : asked.high());
            } else if (census.between <= sampleSize) {
                return census.sortedSample().get((int) among);
            } else {
                sure = asked;
                List<BigDecimal> sample = census.sortedSample();
                int place = (int) ((double) among / (double) census.between * sampleSize);
                // Four standard deviations.
                int margin = (int) (2 * Math.sqrt(sampleSize));
                census = take(
                        centre,
                        sample.get(Math.max(0, place - margin)),
                        sample.get(Math.min(sampleSize - 1, place + margin)));
            }
        }
    }

    private static boolean holds(Census census, long rank) {
        return rank >= census.below && rank < census.below + census.atLow + census.between + census.atHigh;
    }

    private Census take(@Nullable BigDecimal centre, @Nullable BigDecimal low, @Nullable BigDecimal high) {
        return taken.computeIfAbsent(new Census.Question(centre, low, high, sampleSize), counter);
    }
}
