package dev.rowpact;

import dev.rowpact.internal.report.Change;
import dev.rowpact.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** One change that a run made to a cell before judging its row. */
public final class Correction {
    private final Change change;

    Correction(Change change) {
        this.change = change;
    }

    /** The data row, counted from 1. */
    public long row() {
        return change.row();
    }

    /** The line where the row starts, or null for data without lines. */
    public @Nullable Long line() {
        return change.line() == 0 ? null : change.line();
    }

    /** The column. */
    public String column() {
        return change.column();
    }

    /** The cell before this change, or null if the column's values are hidden. */
    public @Nullable String oldValue() {
        return change.oldValue();
    }

    /** The value after it, likewise. */
    public @Nullable String newValue() {
        return change.newValue();
    }

    /** The id of the rule that the old value broke, such as {@code quantity.between}. */
    public String ruleId() {
        return change.ruleId();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Correction that && change.equals(that.change);
    }

    @Override
    public int hashCode() {
        return change.hashCode();
    }

    @Override
    public String toString() {
        return Words.printable("row " + row() + ": " + column() + ": " + change.describe());
    }
}
