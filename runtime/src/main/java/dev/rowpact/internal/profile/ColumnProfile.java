package dev.rowpact.internal.profile;

import dev.rowpact.internal.report.Counted;
import dev.rowpact.internal.report.Figures;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.FloatingType;
import dev.rowpact.internal.types.LongBacked;
import dev.rowpact.internal.types.NestedType;
import dev.rowpact.internal.types.ValueType;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The statistics of one column so far. Given its blocks in order, the figures do not depend on where they were cut. */
public final class ColumnProfile {
    private static final int MOST_VALUES = 4096;
    private static final int LEAST_VALUES = 256;
    private static final int VALUES_OF_ALL_COLUMNS = 1 << 18;

    private final ValueType type;
    private final boolean countsOnly;
    private final ValueCounts counts;
    private Spread spread = Spread.NONE;
    private long values;
    private long nulls;
    private long unreadable;

    /** The more columns a table has, the fewer different values each of them counts exactly. */
    public ColumnProfile(ValueType type, boolean countsOnly, int columnsOfTable) {
        this.type = type;
        this.countsOnly = countsOnly;
        this.counts = new ValueCounts(Math.max(
                LEAST_VALUES, Math.min(MOST_VALUES, Integer.highestOneBit(VALUES_OF_ALL_COLUMNS / columnsOfTable))));
    }

    public void add(VectorProfile next) {
        values += next.values();
        nulls += next.nulls();
        unreadable += next.unreadable();
        spread = spread.plus(next.spread(), type);
        boolean keepsTexts = listsValues() && !(type instanceof LongBacked || type instanceof FloatingType);
        counts.addAll(next.keys(), next.values(), index -> keepsTexts ? text(next.value(index)) : null);
    }

    /** Adds a later part of the same column. Only estimates of the commonest values can differ from those of one pass. */
    public void add(ColumnProfile later) {
        values += later.values;
        nulls += later.nulls;
        unreadable += later.unreadable;
        spread = spread.plus(later.spread, type);
        counts.add(later.counts);
    }

    public Figures figures(Map<String, String> custom) {
        return new Figures(
                values,
                nulls,
                unreadable,
                text(spread.min()),
                text(spread.max()),
                spread.mean(),
                spread.stdDev(),
                Math.min(values, counts.distinct()),
                !counts.isExact(),
                listsValues() ? counts.commonest(this::textOfKey) : List.of(),
                listsValues() && !counts.isExact(),
                spread.bins(),
                custom);
    }

    /** The texts of the values that are still counted, the commonest first. */
    public List<String> texts() {
        return listsValues()
                ? counts.ranked(1, this::textOfKey).map(Counted::value).toList()
                : List.of();
    }

    private boolean listsValues() {
        return !countsOnly && !(type instanceof NestedType);
    }

    private @Nullable String textOfKey(long key) {
        return text(
                type instanceof LongBacked backed
                        ? backed.fromLong(key)
                        : type instanceof FloatingType floating
                                ? floating.fromDouble(Double.longBitsToDouble(key))
                                : null);
    }

    private @Nullable String text(@Nullable Object value) {
        return value == null ? null : Words.shortened(type.format(value));
    }
}
