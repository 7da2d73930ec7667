package dev.rowpact.documents.internal.infer;

import dev.rowpact.ColumnStatistics;
import dev.rowpact.internal.engine.Batch;
import dev.rowpact.internal.text.Names;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.internal.types.NumberType;
import dev.rowpact.internal.types.TemporalType;
import dev.rowpact.internal.types.TextType;
import dev.rowpact.internal.types.UuidType;
import dev.rowpact.internal.types.ValueType;
import dev.rowpact.internal.types.ValueTypes;
import java.time.Duration;
import java.time.LocalTime;
import java.time.OffsetTime;
import java.time.Period;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What one column's values were, in all sources, in a fixed amount of memory. */
final class Profile {
    static final int MOST_LISTED = 20;
    private static final int LONGEST_LISTED = 60;
    private static final Pattern IDENTIFIER =
            Pattern.compile("(.*-)?(id|key|code|uuid|guid|sku|no|nr|number|index|zip|type)|(id|key)-.*");
    private static final Pattern PERIOD = Pattern.compile("(.*-)?(year|yr|month|week|quarter)");

    final ColumnPlan column;
    final ValueType type;
    /** The statistics of each source that has the column. */
    final List<ColumnStatistics> batches = new ArrayList<>();

    long count;

    @Nullable
    Object min;

    @Nullable
    Object max;
    /** How often each value was seen, or null once there are too many to list. */
    @Nullable
    Map<Object, long[]> counts = new HashMap<>();

    boolean finite = true;
    boolean allDigits = true;
    int shortest = Integer.MAX_VALUE;
    int longest;
    // How often a value was above, below or level with the one before it in its source.
    long rises;
    long falls;
    long ties;
    private @Nullable Object previous;
    private int source;

    Profile(ColumnPlan column) {
        this.column = column;
        this.type =
                Objects.requireNonNullElse(ValueTypes.named(column.choice.type().getName()), TextType.INSTANCE);
    }

    void add(Batch batch, int index, int ofSource) {
        previous = ofSource == source ? previous : null;
        source = ofSource;
        for (int row = 0; !column.isNested() && row < batch.size(); row++) {
            Object value = batch.value(index, row);
            if (value != null) {
                add(value);
            }
        }
    }

    void addBatch(@Nullable ColumnStatistics statistics) {
        if (statistics != null) {
            batches.add(statistics);
        }
    }

    private void add(Object value) {
        count++;
        finite &= Decimals.isFinite(value);
        if (value instanceof String text) {
            int length = text.codePointCount(0, text.length());
            shortest = Math.min(shortest, length);
            longest = Math.max(longest, length);
            allDigits = allDigits && text.chars().allMatch(c -> c >= '0' && c <= '9');
        } else if (type.isOrdered() && Decimals.isFinite(value)) {
            min = min == null || type.compare(value, min) < 0 ? value : min;
            max = max == null || type.compare(value, max) > 0 ? value : max;
            if (previous != null) {
                int step = type.compare(value, previous);
                rises += step > 0 ? 1 : 0;
                falls += step < 0 ? 1 : 0;
                ties += step == 0 ? 1 : 0;
            }
            previous = value;
        }
        if (counts != null) {
            counts.computeIfAbsent(value, any -> new long[1])[0]++;
            counts = counts.size() > MOST_LISTED || longest > LONGEST_LISTED ? null : counts;
        }
    }

    boolean isWhole() {
        return type instanceof NumberType number && number.isWhole();
    }

    /** Whether its values name things, so that their size and mean say nothing. */
    boolean isIdentifier() {
        return type instanceof UuidType || ((isWhole() || column.isText()) && isNamedAs(IDENTIFIER));
    }

    /** Whether it says when, so that later data will go beyond it. */
    boolean isTime() {
        return (type instanceof TemporalType
                        && !List.of(LocalTime.class, OffsetTime.class, Duration.class, Period.class)
                                .contains(column.choice.type()))
                || (isWhole() && isNamedAs(PERIOD));
    }

    /** Whether its order is unlikely to be chance. */
    boolean isSorted() {
        return finite && Math.min(rises, falls) == 0 && Math.max(rises, falls) >= 9;
    }

    /** The least share of a source's values that are different, as far as an estimate tells. */
    double distinctShare() {
        return batches.stream()
                .filter(batch -> batch.values() > 0)
                .mapToDouble(batch -> (double) batch.distinct() / batch.values())
                .min()
                .orElse(0);
    }

    long mostDistinct() {
        return batches.stream().mapToLong(ColumnStatistics::distinct).max().orElse(0);
    }

    private boolean isNamedAs(Pattern name) {
        return name.matcher(Names.kebab(column.component)).matches();
    }
}
