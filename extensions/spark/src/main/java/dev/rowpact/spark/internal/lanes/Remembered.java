package dev.rowpact.spark.internal.lanes;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.model.Ranking;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.HashMap;
import org.jspecify.annotations.Nullable;

/** Keeps the answers that the driver got from a ranking, for the tasks that ask the same and can start no job. */
public final class Remembered implements Ranking, Serializable {
    private static final long serialVersionUID = 1;

    private final transient @Nullable Ranking source;
    private final HashMap<String, BigDecimal> answers = new HashMap<>();
    private long size = -1;

    public Remembered(Ranking source) {
        this.source = source;
    }

    @Override
    public synchronized long size() {
        size = size < 0 ? requireNonNull(source).size() : size;
        return size;
    }

    @Override
    public synchronized BigDecimal select(long rank, @Nullable BigDecimal centre) {
        return answers.computeIfAbsent(
                rank + " " + centre, unused -> requireNonNull(source).select(rank, centre));
    }
}
