package dev.rowpact.spi;

import org.jspecify.annotations.Nullable;

/** All that the runtime does with a record, as generated code, so that it needs no reflection. */
public interface RecordBinding<T> {
    /** A component's value: boxed, and taken out of its {@code Optional}. */
    @Nullable
    Object get(T row, int column);

    /** The value of a {@code byte}, {@code short}, {@code int}, {@code long} or {@code char} component. */
    default long getLong(T row, int column) {
        throw new IndexOutOfBoundsException(column);
    }

    /** The value of a {@code float} or {@code double} component. */
    default double getDouble(T row, int column) {
        throw new IndexOutOfBoundsException(column);
    }

    /** Calls the canonical constructor. */
    T create(Cells cells);

    /** Calls a method of the record by its number. Only an instance method gets the record. */
    default @Nullable Object call(int method, Cells cells, @Nullable T row) throws Throwable {
        throw new IndexOutOfBoundsException(method);
    }

    /** Runs the cell and row rules, and returns the bits of all answers from {@code out}. */
    long validate(T row, Violations out);
}
