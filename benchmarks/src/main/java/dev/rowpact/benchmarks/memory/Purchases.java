package dev.rowpact.benchmarks.memory;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes seeded records with the values of the orders workload. A dirty one has exactly one violation. */
final class Purchases {
    static final List<String> COUNTRIES = List.of("DE", "FR", "GB", "US", "JP", "BR", "IN", "CA");
    static final List<String> STATUSES = List.of("NEW", "PAID", "SHIPPED", "CANCELLED");
    static final LocalDate FIRST_DAY = LocalDate.of(2020, 1, 1);
    static final LocalDate LAST_DAY = LocalDate.of(2030, 12, 31);

    private enum Defect {
        CUSTOMER,
        COUNTRY,
        STATUS,
        QUANTITY,
        PRICE,
        DISCOUNT,
        ORDERED,
        SHIPPED,
        NOTE
    }

    private final Random random = new Random(42);

    private Purchases() {}

    /** So many records, with the dirty ones at random places. They lie in memory in their order, whatever their form. */
    static <T> List<T> of(int rows, int dirty, Function<Purchase, T> form) {
        Purchases maker = new Purchases();
        List<T> all = new ArrayList<>(rows);
        for (int dirtyLeft = dirty; all.size() < rows; ) {
            boolean isDirty = maker.random.nextInt(rows - all.size()) < dirtyLeft;
            dirtyLeft -= isDirty ? 1 : 0;
            all.add(form.apply(maker.next(all.size(), isDirty ? maker.pick(Arrays.asList(Defect.values())) : null)));
        }
        // Otherwise only a contender that allocates would have them moved, and in the middle of its measurement.
        System.gc();
        return all;
    }

    private Purchase next(long id, @Nullable Defect defect) {
        LocalDate ordered = FIRST_DAY.plusDays(random.nextInt((int) ChronoUnit.DAYS.between(FIRST_DAY, LAST_DAY) + 1));
        LocalDate shipped = (defect == Defect.ORDERED || percent(40)) ? null : ordered.plusDays(random.nextInt(15));
        Double discount = percent(60) ? null : random.nextInt(101) / 100.0;
        String note = percent(70) ? null : chars('a', 'z', percent(2) ? 80 : 8 + random.nextInt(33));
        return new Purchase(
                id,
                defect == Defect.CUSTOMER
                        ? nullOr("123ABCD", "1234abcd", "1234ABCDE", "ABCD1234")
                        : chars('0', '9', 4) + chars('A', 'Z', 4),
                defect == Defect.COUNTRY ? nullOr("XX", "de", "USA") : copy(pick(COUNTRIES)),
                defect == Defect.STATUS ? nullOr("LOST", "paid", "CANCELED") : copy(pick(STATUSES)),
                defect == Defect.QUANTITY ? pick(List.of(0, 101, -3)) : 1 + random.nextInt(100),
                defect == Defect.PRICE ? pick(List.of(0.0, 10_000.01, -5.0)) : (1 + random.nextInt(1_000_000)) / 100.0,
                defect == Defect.DISCOUNT ? pick(List.of(1.01, -0.01, 15.0)) : discount,
                defect == Defect.ORDERED ? nullOr(FIRST_DAY.minusDays(1), LAST_DAY.plusDays(1)) : ordered,
                defect == Defect.SHIPPED ? ordered.minusDays(1 + random.nextInt(30)) : shipped,
                defect == Defect.NOTE ? chars('a', 'z', 81 + random.nextInt(20)) : note);
    }

    /** A string of its own, as a parser would make, so that no comparison ends at identity. */
    private static String copy(String text) {
        return String.valueOf(text.toCharArray());
    }

    private String chars(char first, char last, int count) {
        char[] chars = new char[count];
        for (int i = 0; i < count; i++) {
            chars[i] = (char) (first + random.nextInt(last - first + 1));
        }
        return new String(chars);
    }

    @SafeVarargs
    private <V> @Nullable V nullOr(V... choices) {
        int chosen = random.nextInt(choices.length + 1);
        return chosen == choices.length ? null : choices[chosen];
    }

    private <V> V pick(List<V> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private boolean percent(int chance) {
        return random.nextInt(100) < chance;
    }
}
