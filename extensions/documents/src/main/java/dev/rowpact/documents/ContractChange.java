package dev.rowpact.documents;

import dev.rowpact.documents.internal.diff.Change;
import dev.rowpact.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** One difference between two contracts, and whom it breaks. */
public final class ContractChange {
    private final Change change;

    ContractChange(Change change) {
        this.change = change;
    }

    /** The column's name, or a path such as {@code lines[].price}. It is null for a change of the whole table. */
    public @Nullable String column() {
        return change.path().isEmpty() ? null : change.path();
    }

    /** What changed, such as {@code the type int became long}. */
    public String description() {
        return change.description();
    }

    /** Whether the change breaks a side, or could not be proved not to. */
    public boolean breaks(Side side) {
        return reason(side) != null;
    }

    /** Why the change counts as breaking a side, or null if it is safe for it. */
    public @Nullable String reason(Side side) {
        return side == Side.PRODUCERS ? change.producers() : change.consumers();
    }

    /** The change on one line, and an indented line for each side that it breaks. */
    @Override
    public String toString() {
        StringBuilder text =
                new StringBuilder(Words.printable((column() == null ? "" : column() + ": ") + description()));
        for (Side side : Side.values()) {
            String reason = reason(side);
            if (reason != null) {
                text.append("\n  breaks ")
                        .append(ContractDiff.nameOf(side))
                        .append(": ")
                        .append(Words.printable(reason));
            }
        }
        return text.toString();
    }
}
