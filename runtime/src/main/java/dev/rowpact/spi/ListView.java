package dev.rowpact.spi;

import java.util.AbstractList;
import java.util.Collection;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Shows an array or any collection as the list that rules on sizes and elements take. */
public final class ListView extends AbstractList<@Nullable Object> {
    private final Object source;
    private final int size;
    private final IntFunction<@Nullable Object> items;

    private ListView(Object source, int size, IntFunction<@Nullable Object> items) {
        this.source = source;
        this.size = size;
        this.items = items;
    }

    /** The list for an array or a collection, or null for null. */
    public static @Nullable List<?> of(@Nullable Object source) {
        if (source == null) {
            return null;
        } else if (source instanceof boolean[] array) {
            return new ListView(source, array.length, i -> array[i]);
        } else if (source instanceof char[] array) {
            return new ListView(source, array.length, i -> array[i]);
        } else if (source instanceof byte[] array) {
            return new ListView(source, array.length, i -> array[i]);
        } else if (source instanceof short[] array) {
            return new ListView(source, array.length, i -> array[i]);
        } else if (source instanceof int[] array) {
            return new ListView(source, array.length, i -> array[i]);
        } else if (source instanceof long[] array) {
            return new ListView(source, array.length, i -> array[i]);
        } else if (source instanceof float[] array) {
            return new ListView(source, array.length, i -> array[i]);
        } else if (source instanceof double[] array) {
            return new ListView(source, array.length, i -> array[i]);
        }
        Object[] objects = source instanceof Collection<?> items ? items.toArray() : (Object[]) source;
        return new ListView(source, objects.length, i -> objects[i]);
    }

    /** What {@link #of} made this list from, which is what a check takes. */
    public static @Nullable Object sourceOf(@Nullable List<?> view) {
        return view == null ? null : ((ListView) view).source;
    }

    @Override
    public @Nullable Object get(int index) {
        return items.apply(index);
    }

    @Override
    public int size() {
        return size;
    }
}
