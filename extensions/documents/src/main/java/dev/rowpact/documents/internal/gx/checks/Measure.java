package dev.rowpact.documents.internal.gx.checks;

import dev.rowpact.internal.block.Block;
import java.util.List;

/** What one run has seen of a whole column or table. It gets the blocks in order. */
public interface Measure {
    void add(Block block);

    /** It changes nothing. The names are those of all the data's columns. */
    Observation judge(List<String> header);

    /** For a measure without a column, how many rows it has counted. */
    default long rows() {
        return 0;
    }

    /** Counts rows that were on another machine. */
    default void addRows(long more) {}

    default void release() {}
}
