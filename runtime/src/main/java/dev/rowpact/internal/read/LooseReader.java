package dev.rowpact.internal.read;

import dev.rowpact.ReadOptions;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.spelling.Conventions;
import dev.rowpact.internal.spelling.Forgiven;
import dev.rowpact.internal.spelling.Spellings;
import dev.rowpact.internal.types.BigNumberType;
import dev.rowpact.internal.types.EnumType;
import dev.rowpact.internal.types.NumberType;
import dev.rowpact.internal.types.TextType;
import dev.rowpact.internal.types.Unreadable;
import org.jspecify.annotations.Nullable;

/** Reads a cell that is no value of its column's type as a wider type, from which a correction may lead back. */
final class LooseReader {
    private final CellReader reader;

    private LooseReader(BoundColumn wider, Conventions conventions, ReadOptions options) {
        this.reader = new CellReader(wider, Spellings.ofText(wider, conventions, options), options);
    }

    /** As a decimal for an integer column, as text for an enum, and null for all others. */
    static @Nullable LooseReader of(BoundColumn column, Conventions conventions, ReadOptions options) {
        if (column.type() instanceof NumberType number && number.isWhole()) {
            // Among integers 1.234 may well be 1234, so it is as ambiguous in any file as in one of semicolons.
            return new LooseReader(
                    column.as(BigNumberType.DECIMAL), new Conventions(conventions.decimalMark(), true, null), options);
        }
        return column.type() instanceof EnumType
                ? new LooseReader(column.as(TextType.INSTANCE), conventions, options)
                : null;
    }

    /** Null if the cell is no value of that type either. */
    @Nullable
    Object read(RawRows rows, int cell) {
        try {
            return reader.read(rows, cell, new Forgiven());
        } catch (Unreadable e) {
            return null;
        }
    }
}
