package dev.rowpact;

import java.util.function.Consumer;

/** The values behind a class of options, which are changed only in a fresh copy. */
abstract class OptionValues<V> implements Cloneable {
    @SuppressWarnings("unchecked")
    final V changed(Consumer<V> change) {
        try {
            V copy = (V) clone();
            change.accept(copy);
            return copy;
        } catch (CloneNotSupportedException e) {
            throw new IllegalStateException(e);
        }
    }

    static long atLeast(long least, long value, String what) {
        if (value < least) {
            throw new IllegalArgumentException(what + " must be at least " + least + ", not " + value);
        }
        return value;
    }
}
