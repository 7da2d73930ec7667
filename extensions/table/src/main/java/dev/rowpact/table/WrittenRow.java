package dev.rowpact.table;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.split.ValueWriter;
import dev.rowpact.internal.types.Unreadable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A stored row on its way to a file. */
record WrittenRow(List<Store> stores, int row) implements ValueWriter.Row {
    @Override
    public @Nullable Object value(BoundColumn column) {
        return stores.get(column.index()).get(row);
    }

    /** The text that the value came from is gone, so {@code toString} must prove that it can stand in. */
    @Override
    public String spelling(BoundColumn column) {
        Object value = requireNonNull(value(column));
        String text = column.type().format(value);
        try {
            if (column.type().parse(text).equals(value)) {
                return text;
            }
        } catch (Unreadable e) {
            throw unwritable(column);
        }
        throw unwritable(column);
    }

    private IllegalStateException unwritable(BoundColumn column) {
        return new IllegalStateException("cannot write " + column.name() + " in row " + (row + 1) + ": the toString of "
                + column.type().name() + " is not text from which its factory makes an equal value");
    }
}
