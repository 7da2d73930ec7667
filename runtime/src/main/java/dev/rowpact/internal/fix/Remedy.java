package dev.rowpact.internal.fix;

import java.util.List;

/** What can be done for the values of one kind of column. Whether the result passes is for the caller to check. */
interface Remedy {
    /** The demands whose failures it may mend. */
    List<Demand> triggers();

    /** The changes, if any, for a value that broke one of those. */
    List<Step> mend(Object value);

    /** The changes, if any, for a cell that is no value of its type, given as a decimal or as text. */
    default List<Step> mendUnreadable(Object loose) {
        return List.of();
    }
}
