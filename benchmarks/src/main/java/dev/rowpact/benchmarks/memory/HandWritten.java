package dev.rowpact.benchmarks.memory;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.Set;

/** The rules of {@link Purchase} as plain conditions. */
final class HandWritten {
    // Faster than a switch on text, whose branches random values defeat.
    private static final Set<String> COUNTRIES = new HashSet<>(Purchases.COUNTRIES);
    private static final Set<String> STATUSES = new HashSet<>(Purchases.STATUSES);
    private static final LocalDate FIRST_DAY = Purchases.FIRST_DAY;
    private static final LocalDate LAST_DAY = Purchases.LAST_DAY;

    private HandWritten() {}

    static int violations(Purchase row) {
        int found = 0;
        if (row.customerId() == null || !isCustomerId(row.customerId())) {
            found++;
        }
        if (!COUNTRIES.contains(row.country())) {
            found++;
        }
        if (!STATUSES.contains(row.status())) {
            found++;
        }
        if (row.quantity() < 1 || row.quantity() > 100) {
            found++;
        }
        if (!(row.unitPrice() >= 0.01 && row.unitPrice() <= 10_000)) {
            found++;
        }
        if (row.discount() != null && !(row.discount() >= 0 && row.discount() <= 1)) {
            found++;
        }
        LocalDate ordered = row.orderedOn();
        if (ordered == null || ordered.isBefore(FIRST_DAY) || ordered.isAfter(LAST_DAY)) {
            found++;
        }
        if (row.shippedOn() != null && ordered != null && row.shippedOn().isBefore(ordered)) {
            found++;
        }
        String note = row.note();
        if (note != null && note.length() > 80 && note.codePointCount(0, note.length()) > 80) {
            found++;
        }
        return found;
    }

    static boolean isCustomerId(String text) {
        if (text.length() != 8) {
            return false;
        }
        for (int i = 0; i < 4; i++) {
            char digit = text.charAt(i);
            char letter = text.charAt(i + 4);
            if (digit < '0' || digit > '9' || letter < 'A' || letter > 'Z') {
                return false;
            }
        }
        return true;
    }
}
