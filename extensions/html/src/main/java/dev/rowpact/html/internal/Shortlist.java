package dev.rowpact.html.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The items that a page shows, and how many there are in all. */
public record Shortlist<T>(List<T> items, long total) {
    public static <T> Shortlist<T> first(int most, Collection<T> all) {
        return new Shortlist<>(all.stream().limit(most).toList(), all.size());
    }

    /** The first few of each kind, in their order, so that a common kind does not crowd out a rare one. */
    static <T> Shortlist<T> spread(int most, int mostOfKind, List<T> all, Function<T, String> kindOf) {
        Map<String, Integer> sizes = new HashMap<>();
        all.forEach(item -> sizes.merge(kindOf.apply(item), 1, Integer::sum));
        int share = mostOfKind;
        while (share > 1 && taken(sizes.values(), share) > most) {
            share--;
        }
        Map<String, Integer> seen = new HashMap<>();
        List<T> items = new ArrayList<>();
        for (T item : all) {
            if (items.size() < most && seen.merge(kindOf.apply(item), 1, Integer::sum) <= share) {
                items.add(item);
            }
        }
        return new Shortlist<>(items, all.size());
    }

    private static long taken(Collection<Integer> sizes, int share) {
        return sizes.stream().mapToLong(size -> Math.min(size, share)).sum();
    }

    public <V> Shortlist<V> map(Function<T, V> view) {
        return new Shortlist<>(items.stream().map(view).toList(), total);
    }

    Shortlist<T> outOf(long count) {
        return new Shortlist<>(items, count);
    }

    public boolean isEmpty() {
        return items.isEmpty();
    }

    public long leftOut() {
        return total - items.size();
    }
}
