package dev.rowpact.documents.internal.gx.checks;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.DynamicVector;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.internal.types.DynamicType;
import dev.rowpact.internal.types.TextType;
import dev.rowpact.internal.types.ValueType;
import java.time.Instant;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Compares values of any kinds as Python does. */
public final class Values {
    private Values() {}

    static DynamicVector of(Block block, BoundColumn column) {
        return (DynamicVector) block.vector(column.index());
    }

    static int count(Block block, BoundColumn column) {
        DynamicVector values = of(block, column);
        return block.size() - values.nullCount() - values.unreadableCount();
    }

    /** A cell as a number, or null. One bad cell makes a delimited column text, and only that cell is then to blame. */
    static @Nullable Number number(DynamicVector values, int row) {
        Object value = values.get(row);
        return values.kind(row) == DynamicVector.DELIMITED ? DynamicType.number((String) value) : number(value);
    }

    static @Nullable Number number(Object value) {
        return value instanceof Boolean flag
                ? (Number) (flag ? 1L : 0L)
                : value instanceof Number number ? number : null;
    }

    /** The sign of the difference, or {@link ValueType#UNORDERED}. Beside a date or time, text is read as one. */
    public static int compare(Object a, Object b) {
        if (a instanceof String && b instanceof String) {
            return TextType.INSTANCE.compare(a, b);
        }
        if (a instanceof Long first && b instanceof Long second) {
            return Long.compare(first, second);
        }
        Number first = number(a);
        Number second = number(b);
        if (first != null || second != null) {
            return first == null || second == null
                    ? ValueType.UNORDERED
                    : Integer.signum(Decimals.compare(first, second));
        }
        Instant early = Times.of(a);
        Instant late = Times.of(b);
        return early == null || late == null ? ValueType.UNORDERED : Integer.signum(early.compareTo(late));
    }

    /** An order of all values for lists: numbers, then times, then text. */
    public static int sort(Object a, Object b) {
        int kinds = Integer.compare(rank(a), rank(b));
        return kinds != 0 ? kinds : compare(a, b);
    }

    public static String show(@Nullable Object value) {
        return value instanceof String text
                ? Words.quoted(text)
                : value == null ? "null" : Words.shortened(DynamicType.INSTANCE.format(value));
    }

    public static String showAll(Collection<? extends @Nullable Object> values) {
        return values.isEmpty()
                ? "nothing"
                : Words.list(values.stream().map(Values::show).toList());
    }

    private static int rank(Object value) {
        return number(value) != null ? 0 : value instanceof String ? 2 : 1;
    }
}
