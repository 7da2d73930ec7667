package dev.rowpact.spark.internal.transport;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.NoSuchElementException;

/** An iterator whose items are made a step at a time, so that a task holds only those of one step. */
public abstract class Pump<V> implements Iterator<V> {
    private final Deque<V> ready = new ArrayDeque<>();
    private boolean ended;

    /** Returns false after the last step. */
    protected abstract boolean step();

    public final void emit(V item) {
        ready.add(item);
    }

    @Override
    public final boolean hasNext() {
        while (ready.isEmpty() && !ended) {
            ended = !step();
        }
        return !ready.isEmpty();
    }

    @Override
    public final V next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        return ready.remove();
    }
}
