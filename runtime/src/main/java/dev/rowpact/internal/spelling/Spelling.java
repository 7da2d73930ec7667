package dev.rowpact.internal.spelling;

import dev.rowpact.ReadOptions;
import dev.rowpact.internal.types.Unreadable;
import org.jspecify.annotations.Nullable;

/** How one column's text is read in one table. */
public interface Spelling {
    String GROUPED = "read numbers with marks between thousands or a Unicode minus";

    /** Reads a cell that has no padding. */
    Object parse(String text, Forgiven forgiven) throws Unreadable;

    /** Whether the commonest spellings can be read straight from the bytes. */
    default boolean allowsShortcuts() {
        return true;
    }

    /** The decimal mark for those shortcuts. */
    default char decimalMark() {
        return '.';
    }

    /** The mark that those shortcuts may drop from between thousands, or 0. */
    default char groupingMark() {
        return 0;
    }

    /** The order for those shortcuts, if it is settled. */
    default ReadOptions.@Nullable DateOrder dateOrder() {
        return null;
    }

    /** The note for dates and times that are not in ISO form. */
    static String respeltDates(ReadOptions.@Nullable DateOrder order) {
        return order == null
                ? "read dates or times that are not in ISO form"
                : order == ReadOptions.DateOrder.DMY
                        ? "read dates with the day first"
                        : "read dates with the month first";
    }
}
