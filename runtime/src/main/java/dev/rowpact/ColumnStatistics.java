package dev.rowpact;

import dev.rowpact.internal.report.Figures;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a column holds, over all the rows that were checked, valid or not. Of a sensitive column it has only counts. */
public final class ColumnStatistics {
    /** One bar of a histogram. */
    public static final class Bin {
        private final Figures.Bin bin;

        private Bin(Figures.Bin bin) {
            this.bin = bin;
        }

        /** The least value that belongs here, as text. */
        public String from() {
            return bin.from();
        }

        /** The least value that belongs to the next bin. */
        public String to() {
            return bin.to();
        }

        /** How many values belong here. */
        public long count() {
            return bin.count();
        }

        @Override
        public String toString() {
            return from() + " to " + to() + ": " + count();
        }
    }

    private final Figures figures;

    ColumnStatistics(Figures figures) {
        this.figures = figures;
    }

    /** How many cells hold a value. */
    public long values() {
        return figures.values();
    }

    /** How many cells are null. */
    public long nulls() {
        return figures.nulls();
    }

    /** How many cells could not be read. */
    public long unreadable() {
        return figures.unreadable();
    }

    /** The least value, in its plain spelling, or null if there is none or the type has no order. It is never NaN. */
    public @Nullable String min() {
        return figures.min();
    }

    /** The greatest value, likewise. */
    public @Nullable String max() {
        return figures.max();
    }

    /** The mean of the finite numbers, or null if there is none or it is too large for a double. */
    public @Nullable Double mean() {
        return figures.mean();
    }

    /** Their sample standard deviation, or null if there are fewer than two or it is too large. */
    public @Nullable Double stdDev() {
        return figures.stdDev();
    }

    /** How many different values there are. */
    public long distinct() {
        return figures.distinct();
    }

    /** Whether there were too many for {@link #distinct} to be exact. */
    public boolean isDistinctEstimated() {
        return figures.distinctEstimated();
    }

    /** Up to ten values, the commonest first, and ties by their text. A nested column has none. */
    public List<ValueCount> commonest() {
        return figures.commonest().stream().map(ValueCount::new).toList();
    }

    /** Whether there were too many different values for {@link #commonest} to be exact. Its counts may then be too low, and it has only values that are sure to be commoner than any that was not counted. */
    public boolean isCommonestEstimated() {
        return figures.commonestEstimated();
    }

    /** Up to 40 bins with exact counts, in order, for finite numbers, dates and timestamps, and else none. They are of one width, which may be a number of months or years. */
    public List<Bin> histogram() {
        return figures.histogram().stream().map(Bin::new).toList();
    }

    /** The results of the user's own statistics, in the order of their names. One that failed says what it threw. */
    public Map<String, String> custom() {
        return figures.custom();
    }
}
