package dev.rowpact.internal.profile;

import java.math.BigInteger;
import java.util.List;

/** Ever coarser grids of numbered cells. Each cell lies wholly within one of the next level, so counts can move up exactly. */
interface Scale {
    /** The cell that holds a cell of a level that is not higher. */
    long coarsen(long cell, int from, int to);

    /** How many of a level's cells may make a bin with round edges, in rising order. The last is at least ten. */
    List<Integer> binWidths(int level);

    /** How many cells before cell 0 a bin of this width starts. */
    default int lead(int level, int width) {
        return 0;
    }

    /** Where a cell starts, as text. */
    String edge(BigInteger cell, int level);
}
