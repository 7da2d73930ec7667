package dev.rowpact.spark.internal.lanes;

import dev.rowpact.spark.internal.transport.Gathering;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** How numbers lie to two bounds, with a fair sample of those strictly between. A null bound is none. */
@SuppressWarnings("serial") // The collections are the JDK's own.
final class Census implements Gathering.Sum<Census> {
    private static final long serialVersionUID = 1;

    record Question(
            @Nullable BigDecimal centre,
            @Nullable BigDecimal low,
            @Nullable BigDecimal high,
            int sampleSize) implements Serializable {}

    final Question question;
    long below;
    long atLow;
    long between;
    long atHigh;

    // The values of the rows with the least lots. A lot is drawn from a row's number, so a retried task draws the same.
    private final TreeMap<Long, BigDecimal> sample = new TreeMap<>();

    Census(Question question) {
        this.question = question;
    }

    void add(long row, BigDecimal number) {
        BigDecimal value = question.centre == null
                ? number
                : number.subtract(question.centre).abs();
        int toLow = question.low == null ? 1 : value.compareTo(question.low);
        int toHigh = question.high == null ? -1 : value.compareTo(question.high);
        if (toLow < 0) {
            below++;
        } else if (toLow == 0) {
            atLow++;
        } else if (toHigh == 0) {
            atHigh++;
        } else if (toHigh < 0) {
            between++;
            // No two rows get the same.
            offer(new SplittableRandom(row).nextLong(), value);
        }
    }

    @Override
    public Census plus(Census other) {
        below += other.below;
        atLow += other.atLow;
        between += other.between;
        atHigh += other.atHigh;
        other.sample.forEach(this::offer);
        return this;
    }

    List<BigDecimal> sortedSample() {
        return sample.values().stream().sorted().toList();
    }

    private void offer(long lot, BigDecimal value) {
        if (sample.size() < question.sampleSize || lot < sample.lastKey()) {
            sample.put(lot, value);
        }
        if (sample.size() > question.sampleSize) {
            sample.pollLastEntry();
        }
    }
}
