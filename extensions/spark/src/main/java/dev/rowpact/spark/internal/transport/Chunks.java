package dev.rowpact.spark.internal.transport;

import java.util.Comparator;
import java.util.Iterator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Sorted chunks from one or two shuffles, as one sorted sequence with a look at the next. */
public final class Chunks {
    private static final Comparator<Chunk> ORDER =
            Comparator.comparingLong(Chunk::group).thenComparingLong(Chunk::place);

    private final Iterator<Chunk> first;
    private final Iterator<Chunk> second;
    private @Nullable Chunk ofFirst;
    private @Nullable Chunk ofSecond;

    public Chunks(Iterator<Chunk> first, Iterator<Chunk> second) {
        this.first = first;
        this.second = second;
    }

    public @Nullable Chunk peek() {
        ofFirst = ofFirst == null && first.hasNext() ? first.next() : ofFirst;
        ofSecond = ofSecond == null && second.hasNext() ? second.next() : ofSecond;
        return isFirstsTurn() ? ofFirst : ofSecond;
    }

    /** Takes the next chunk if it passes a test. */
    public @Nullable Chunk pollIf(Predicate<Chunk> test) {
        Chunk next = peek();
        if (next == null || !test.test(next)) {
            return null;
        }
        if (isFirstsTurn()) {
            ofFirst = null;
        } else {
            ofSecond = null;
        }
        return next;
    }

    private boolean isFirstsTurn() {
        return ofSecond == null || (ofFirst != null && ORDER.compare(ofFirst, ofSecond) <= 0);
    }
}
