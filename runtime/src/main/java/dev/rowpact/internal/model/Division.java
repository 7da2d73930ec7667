package dev.rowpact.internal.model;

import dev.rowpact.internal.keys.KeyCoder;
import java.util.List;

/**
 * How the rows of a rule that spans them may be shared among machines.
 *
 * @param gapsCount whether a row with a null in its key can still meet others
 */
public record Division(Kind kind, List<BoundColumn> key, boolean gapsCount) {
    public enum Kind {
        /** One state must see all rows, in order. */
        NONE,
        /** Rows with equal keys must meet, in order. Any {@link SpanningJudge.State#part parts} then add up. */
        BY_KEY,
        /** Any runs of rows give parts that add up. With a survey, those are the survey's. */
        IN_PARTS,
        /** The same, and the state also needs a {@link Ranking} of the first column. */
        RANKED,
        /** A row depends on the value before it, and on the first two that differ. */
        NEIGHBOURS
    }

    public static Division of(Kind kind) {
        return new Division(kind, List.of(), false);
    }

    public static Division byKey(List<BoundColumn> key) {
        return new Division(Kind.BY_KEY, key, false);
    }

    /** Parts are sent with Java's serialization, which a user's own values may not allow. */
    public static Division inPartsHolding(List<BoundColumn> values) {
        return of(values.stream().anyMatch(column -> KeyCoder.isOpaque(column.type())) ? Kind.NONE : Kind.IN_PARTS);
    }
}
