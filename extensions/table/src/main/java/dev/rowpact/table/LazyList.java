package dev.rowpact.table;

import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A list that cannot be changed, and makes each element when it is asked for. */
final class LazyList<E extends @Nullable Object> extends AbstractList<E> implements RandomAccess {
    private final int size;
    private final IntFunction<E> elements;

    LazyList(int size, IntFunction<E> elements) {
        this.size = size;
        this.elements = elements;
    }

    @Override
    public E get(int index) {
        return elements.apply(Objects.checkIndex(index, size));
    }

    @Override
    public int size() {
        return size;
    }
}
