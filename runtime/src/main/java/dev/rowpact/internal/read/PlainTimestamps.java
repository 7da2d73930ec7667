package dev.rowpact.internal.read;

import dev.rowpact.internal.text.Bytes;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;

/** Writes the usual timestamps as the JDK's ISO formatters would, which take many times as long. */
final class PlainTimestamps {
    private static final long FIRST_SECOND = LocalDateTime.of(0, 1, 1, 0, 0).toEpochSecond(ZoneOffset.UTC);
    private static final long END_SECOND = LocalDateTime.of(10_000, 1, 1, 0, 0).toEpochSecond(ZoneOffset.UTC);
    private static final int LONGEST = 30;

    private PlainTimestamps() {}

    /** Appends a local timestamp or an instant whose year has four digits, and returns false for anything else. */
    static boolean append(Object value, Bytes out) {
        if (value instanceof LocalDateTime time && time.getYear() >= 0 && time.getYear() <= 9999) {
            append(time, 1, out);
            return true;
        }
        if (value instanceof Instant instant
                && instant.getEpochSecond() >= FIRST_SECOND
                && instant.getEpochSecond() < END_SECOND) {
            append(LocalDateTime.ofEpochSecond(instant.getEpochSecond(), instant.getNano(), ZoneOffset.UTC), 3, out);
            out.append("Z");
            return true;
        }
        return false;
    }

    /** The fraction's digits come in groups of the given size. */
    private static void append(LocalDateTime time, int group, Bytes out) {
        out.reserve(LONGEST);
        byte[] bytes = out.array();
        int at = out.size();
        putPair(time.getYear() / 100, '0', bytes, at);
        putPair(time.getYear() % 100, '-', bytes, at + 2);
        putPair(time.getMonthValue(), '-', bytes, at + 5);
        putPair(time.getDayOfMonth(), 'T', bytes, at + 8);
        putPair(time.getHour(), ':', bytes, at + 11);
        putPair(time.getMinute(), ':', bytes, at + 14);
        putPair(time.getSecond(), '.', bytes, at + 17);
        int digits = 0;
        for (int rest = time.getNano(); rest > 0 || digits % group != 0; rest = rest % 100_000_000 * 10) {
            bytes[at + 20 + digits++] = (byte) ('0' + rest / 100_000_000);
        }
        out.resize(at + (digits == 0 ? 19 : 20 + digits));
    }

    private static void putPair(int number, char after, byte[] bytes, int at) {
        bytes[at] = (byte) ('0' + number / 10);
        bytes[at + 1] = (byte) ('0' + number % 10);
        bytes[at + 2] = (byte) after;
    }
}
