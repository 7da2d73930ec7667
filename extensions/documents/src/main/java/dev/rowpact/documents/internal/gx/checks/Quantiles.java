package dev.rowpact.documents.internal.gx.checks;

import dev.rowpact.internal.block.DoubleVector;
import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.files.Workspace;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.stats.SortedNumbers;
import dev.rowpact.internal.text.Bytes;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.internal.types.DynamicType;
import dev.rowpact.internal.types.FloatingType;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A column's median, or several of its quantiles. */
public final class Quantiles extends NumberMeasure {
    private static final int CHUNK = 4096;

    /** What pandas takes for a quantile that lies between two values. */
    public enum Between {
        NEAREST,
        LOWER,
        HIGHER,
        MIDPOINT,
        LINEAR
    }

    /** One quantile and its range. */
    public record Wanted(double share, Bounds bounds) {}

    private final List<Wanted> wanted;
    private final @Nullable Between between;
    private final SortedNumbers finite;
    private final DoubleVector pending = (DoubleVector) Vector.of(FloatingType.DOUBLE);
    private int size;
    private long count;
    private long belowAll;
    private boolean whole = true;

    /** With no way between values, the one quantile is the median and its result is a single number. */
    public Quantiles(BoundColumn column, List<Wanted> wanted, @Nullable Between between, Workspace workspace) {
        super(column);
        this.wanted = wanted;
        this.between = between;
        this.finite = new SortedNumbers(FloatingType.DOUBLE, workspace);
        pending.reset(CHUNK, new Bytes());
    }

    @Override
    void add(double number) {
        count++;
        belowAll += number == Double.NEGATIVE_INFINITY ? 1 : 0;
        whole &= number == Math.rint(number);
        pending.values()[size++] = number;
        if (size == CHUNK) {
            flush();
        }
    }

    @Override
    Observation judgeNumbers() {
        flush();
        if (between == null) {
            return Observation.within(wanted.get(0).bounds(), "median", at(0.5, Between.MIDPOINT));
        }
        List<Observation> each = new ArrayList<>();
        for (Wanted one : wanted) {
            each.add(Observation.within(
                    one.bounds(), Decimals.written(one.share()) + " quantile", at(one.share(), between)));
        }
        Map<String, Object> value = new LinkedHashMap<>();
        value.put("quantiles", wanted.stream().map(Wanted::share).toList());
        value.put("values", each.stream().map(Observation::value).toList());
        String complaints = each.stream()
                .map(Observation::complaint)
                .filter(Objects::nonNull)
                .collect(Collectors.joining("; "));
        return new Observation(value, complaints.isEmpty() ? null : complaints)
                .with(Map.of(
                        "success_details",
                        each.stream().map(one -> one.complaint() == null).toList()));
    }

    @Override
    public void release() {
        finite.close();
    }

    private void flush() {
        finite.addAll(pending, size);
        size = 0;
    }

    private @Nullable Object at(double share, Between way) {
        if (count == 0) {
            return null;
        }
        double position = share * (double) (count - 1);
        double low = ranked(Math.floor(position));
        double high = ranked(Math.ceil(position));
        double value = switch (way) {
            case NEAREST -> Math.rint(position) > position ? high : low;
            case LOWER -> low;
            case HIGHER -> high;
            case MIDPOINT -> (low + high) / 2;
            case LINEAR -> low == high ? low : low + (high - low) * (position - Math.floor(position));
        };
        return whole ? DynamicType.INSTANCE.canonical(value) : value;
    }

    private double ranked(double rank) {
        long among = (long) rank - belowAll;
        return among < 0
                ? Double.NEGATIVE_INFINITY
                : among >= finite.size()
                        ? Double.POSITIVE_INFINITY
                        : finite.at(BigDecimal.valueOf(among)).doubleValue();
    }
}
