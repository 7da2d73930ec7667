package dev.rowpact.internal.stats;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.files.ScratchFile;
import dev.rowpact.internal.files.Workspace;
import dev.rowpact.internal.model.Ranking;
import dev.rowpact.internal.types.NumberType;
import dev.rowpact.internal.types.ValueType;
import java.io.Closeable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A column's finite values, for its quantiles. Past the budget they become sorted runs on disk, which are never merged. */
public final class SortedNumbers implements Closeable {
    private static final int MOST_IN_RUN = 1 << 28;

    private final boolean whole;
    private final NumberBuffer buffer;
    private final List<Selection.Run> onDisk = new ArrayList<>();
    private final Workspace.Claim claim;
    private final ScratchFile file;
    private long spilled;
    private @Nullable Ranking elsewhere;

    public SortedNumbers(ValueType type, Workspace workspace) {
        this.whole = ((NumberType) type).isWhole();
        this.buffer = type.storage() == ValueType.Storage.OBJECT ? new DecimalBuffer() : new PrimitiveBuffer(type);
        this.claim = workspace.newClaim();
        this.file = new ScratchFile(workspace);
    }

    void rankWith(Ranking ranking) {
        elsewhere = ranking;
    }

    void addAll(Block block, int column) {
        addAll(block.vector(column), block.size());
    }

    public void addAll(Vector values, int rows) {
        if (elsewhere != null) {
            return;
        }
        buffer.addAll(values, rows);
        if (!claim.hold(buffer.footprint()) || buffer.size() > MOST_IN_RUN) {
            spilled += buffer.size();
            onDisk.add(buffer.spill(file));
            claim.hold(0);
        }
    }

    public long size() {
        return elsewhere != null ? elsewhere.size() : spilled + buffer.size();
    }

    /** The value at a position that may lie between two, interpolated linearly. */
    public BigDecimal at(BigDecimal position) {
        return at(runs(), null, position);
    }

    BigDecimal median() {
        return at(middle());
    }

    /** On each side of the median, a run's deviations ascend outwards. */
    BigDecimal medianDeviationFrom(BigDecimal median) {
        List<Selection.Run> deviations = new ArrayList<>();
        for (Selection.Run run : runs()) {
            int split = run.firstAbove(median, true, 0, run.size());
            deviations.add(new Selection.Run(split, index -> median.subtract(run.get(split - 1 - index))));
            deviations.add(new Selection.Run(
                    run.size() - split, index -> run.get(split + index).subtract(median)));
        }
        return at(deviations, median, middle());
    }

    private BigDecimal middle() {
        return BigDecimal.valueOf((size() - 1) * 5, 1);
    }

    private List<Selection.Run> runs() {
        List<Selection.Run> runs = new ArrayList<>(onDisk);
        runs.add(buffer.sort());
        return runs;
    }

    private BigDecimal at(List<Selection.Run> runs, @Nullable BigDecimal centre, BigDecimal position) {
        long below = position.longValue();
        BigDecimal fraction = position.subtract(BigDecimal.valueOf(below));
        BigDecimal low = select(runs, centre, below);
        return fraction.signum() == 0
                ? low
                : low.add(select(runs, centre, below + 1).subtract(low).multiply(fraction));
    }

    /** Which of two equal values is found is chance, so its scale must not show. */
    private BigDecimal select(List<Selection.Run> runs, @Nullable BigDecimal centre, long rank) {
        BigDecimal value = (elsewhere != null ? elsewhere.select(rank, centre) : Selection.select(runs, rank))
                .stripTrailingZeros();
        return whole && value.scale() < 0 ? value.setScale(0) : value;
    }

    @Override
    public void close() {
        buffer.clear();
        claim.release();
        file.close();
    }
}
