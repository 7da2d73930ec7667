package dev.rowpact.internal.query;

import dev.rowpact.internal.model.Schema;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The comparator of one or more columns, which keeps its keys so that a table can sort its arrays. */
public record RowOrder<T>(List<Key> keys, Comparator<T> onRecords) implements Comparator<T> {
    /** The direction is 1 or -1. */
    public record Key(Schema schema, int column, int direction, boolean nullsFirst) {
        Key reversed() {
            return new Key(schema, column, -direction, !nullsFirst);
        }
    }

    @Override
    public int compare(T a, T b) {
        return onRecords.compare(a, b);
    }

    @Override
    public Comparator<T> reversed() {
        return new RowOrder<>(keys.stream().map(Key::reversed).toList(), onRecords.reversed());
    }

    @Override
    public Comparator<T> thenComparing(Comparator<? super T> other) {
        Comparator<T> both = onRecords.thenComparing(other);
        return other instanceof RowOrder<?> next
                ? new RowOrder<>(
                        Stream.concat(keys.stream(), next.keys.stream()).toList(), both)
                : both;
    }
}
