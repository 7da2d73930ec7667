package dev.rowpact.benchmarks.table;

import java.util.List;
import java.util.stream.IntStream;

/** The workload. {@code table.sql} makes the same rows by the same arithmetic. */
final class Sales {
    private static final List<String> CODES =
            IntStream.range(0, 1000).mapToObj(number -> "S" + number).toList();

    private Sales() {}

    /** Amounts are quarters, so that their sums are exact in any order. */
    static Sale sale(long id) {
        long mixed = id * 2654435761L % 4294967291L;
        return new Sale(
                id,
                CODES.get((int) (mixed % 1000)),
                1 + (int) (mixed / 1000 % 100),
                (double) (mixed / 100_000 % 10_000) / 4);
    }

    /** A tenth of the sales have no store. */
    static List<Store> stores() {
        return IntStream.range(0, 900)
                .mapToObj(number -> new Store(CODES.get(number), number % 37))
                .toList();
    }

    /** Weighs a group's total by its store, so that a total in the wrong group shows. */
    static long weighted(String store, double total) {
        return Long.parseLong(store.substring(1)) * (long) (total * 4);
    }
}
