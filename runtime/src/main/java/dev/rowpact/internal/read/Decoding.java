package dev.rowpact.internal.read;

import dev.rowpact.internal.engine.Feed;
import dev.rowpact.internal.spelling.Conventions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How the raw rows of one table, or of one nested column's content, become vectors. */
interface Decoding {
    ReadRequest request();

    /** The decoder of a column of single values that the rows have, or null. */
    @Nullable
    ColumnDecoder decoder(int column);

    /** Null unless the run corrects cells of the column that are no values of its type. */
    default @Nullable LooseReader looseReader(int column) {
        return null;
    }

    /** The field that holds a column, or -1. */
    int field(int column);

    Feed.Presence presence(int column);

    /** The fields that a map gathers from a header, or null if it is not that kind of column. */
    default @Nullable Gathered gathered(int column) {
        return null;
    }

    /** The fields that one map gathers, their names, and what is settled about their spelling. */
    @SuppressWarnings("ArrayRecordComponent")
    record Gathered(int[] fields, List<String> names, Conventions conventions) {}
}
