package dev.rowpact.benchmarks.csv;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Writes a reproducible orders CSV (RFC 4180, UTF-8, CRLF, with a header) containing planted
 * defects, and says what a correct validator must find in it.
 *
 * <p>A dirty row has one defect, which causes exactly one violation. An empty field is a missing
 * value. Only the later occurrence of a duplicate id is a violation.
 */
@SuppressWarnings("EnumOrdinal") // The columns are declared in the file's order.
public final class Orders {

    private enum Column {
        ORDER_ID, // long, required, unique
        CUSTOMER_ID, // required, matches \d{4}[A-Z]{4}
        COUNTRY, // required, one of COUNTRIES
        STATUS, // required, one of STATUSES
        QUANTITY, // int, required, 1..100
        UNIT_PRICE, // double, required, 0.01..10000
        DISCOUNT, // double, optional, 0..1
        ORDERED_ON, // date, required, FIRST_DAY..LAST_DAY
        SHIPPED_ON, // date, optional, not before ordered_on
        NOTE; // text, optional, at most MAX_NOTE characters (not bytes)

        String header() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private static final Column[] COLUMNS = Column.values();
    private static final String[] COUNTRIES = {"DE", "FR", "GB", "US", "JP", "BR", "IN", "CA"};
    private static final String[] STATUSES = {"NEW", "PAID", "SHIPPED", "CANCELLED"};
    private static final LocalDate FIRST_DAY = LocalDate.of(2020, 1, 1);
    private static final LocalDate LAST_DAY = LocalDate.of(2030, 12, 31);
    private static final int DAYS = (int) (LAST_DAY.toEpochDay() - FIRST_DAY.toEpochDay()) + 1;
    private static final int MAX_NOTE = 80;
    private static final long ID_MASK = (1L << 40) - 1;

    private static final String[] WORDS = {
        "leave",
        "at",
        "door",
        "call",
        "before",
        "delivery",
        "gift",
        "wrap",
        "fragile",
        "invoice",
        "urgent",
        "reception",
        "second",
        "floor",
        "weekend",
        "only"
    };
    private static final String[] NON_ASCII_WORDS = {
        "M\u00fcller", "caf\u00e9", "S\u00e3o Paulo", "Stra\u00dfe", "\u6771\u4eac"
    };

    // java.util.Random's algorithm is specified, so every JDK writes the same bytes.
    private final Random random;
    private final double dirtyShare;
    private final Map<Column, Long> planted = new EnumMap<>(Column.class);
    private long idsIssued;

    private Orders(long seed, double dirtyShare) {
        this.random = new Random(seed);
        this.dirtyShare = dirtyShare;
    }

    /** Writes the file, and returns the violations planted in each column, in the columns' order. */
    public static List<Long> write(long rows, double dirtyShare, Path file) throws IOException {
        Orders orders = new Orders(42, dirtyShare);
        orders.write(rows, file);
        return Arrays.stream(COLUMNS)
                .map(column -> orders.planted.getOrDefault(column, 0L))
                .toList();
    }

    private void write(long rows, Path file) throws IOException {
        String[] fields = new String[COLUMNS.length];
        try (Writer out = Files.newBufferedWriter(file)) {
            for (Column column : COLUMNS) {
                fields[column.ordinal()] = column.header();
            }
            writeRecord(out, fields);

            long dirtyLeft = Math.round(rows * dirtyShare);
            for (long rowsLeft = rows; rowsLeft > 0; rowsLeft--) {
                // Selection sampling: an exact number of dirty rows, evenly spread.
                Column broken = null;
                if (random.nextDouble() * rowsLeft < dirtyLeft) {
                    dirtyLeft--;
                    broken = COLUMNS[random.nextInt(COLUMNS.length)];
                    planted.merge(broken, 1L, Long::sum);
                }
                fillRow(fields, broken);
                writeRecord(out, fields);
            }
        }
    }

    /** Fills one row, with a defect in {@code broken} unless that is null. */
    private void fillRow(String[] fields, @Nullable Column broken) {
        LocalDate orderedOn = FIRST_DAY.plusDays(random.nextInt(DAYS));
        for (Column column : COLUMNS) {
            fields[column.ordinal()] = column == broken ? invalid(column, orderedOn) : valid(column, orderedOn);
        }
        if (broken == Column.ORDERED_ON) {
            fields[Column.SHIPPED_ON.ordinal()] = ""; // keeps the cross-column rule out of it
        }
    }

    private String valid(Column column, LocalDate orderedOn) {
        return switch (column) {
            case ORDER_ID -> id(idsIssued++);
            case CUSTOMER_ID -> chars('0', '9', 4) + chars('A', 'Z', 4);
            case COUNTRY -> pick(COUNTRIES);
            case STATUS -> pick(STATUSES);
            case QUANTITY -> Integer.toString(between(1, 100));
            case UNIT_PRICE -> hundredths(between(1, 1_000_000));
            case DISCOUNT -> percent(60) ? "" : hundredths(between(0, 100));
            case ORDERED_ON -> orderedOn.toString();
            case SHIPPED_ON ->
                percent(40) ? "" : orderedOn.plusDays(between(0, 14)).toString();
            case NOTE -> percent(70) ? "" : note(percent(2) ? MAX_NOTE : between(8, 40));
        };
    }

    private String invalid(Column column, LocalDate orderedOn) {
        return switch (column) {
            case ORDER_ID -> idsIssued == 0 || percent(20) ? "" : id((long) (random.nextDouble() * idsIssued));
            case CUSTOMER_ID -> pick("", "123ABCD", "1234abcd", "1234ABCDE", "ABCD1234");
            case COUNTRY -> pick("", "XX", "de", "USA");
            case STATUS -> pick("", "LOST", "paid", "CANCELED");
            case QUANTITY -> pick("", "0", "101", "-3", "many", "12x");
            case UNIT_PRICE -> pick("", "0.00", "10000.01", "-5.00");
            case DISCOUNT -> pick("1.01", "-0.01", "15.00");
            case ORDERED_ON -> pick("", "2019-12-31", "2031-01-01", "1999-06-15");
            case SHIPPED_ON -> orderedOn.minusDays(between(1, 30)).toString();
            case NOTE -> note(between(MAX_NOTE + 1, MAX_NOTE + 20));
        };
    }

    /** The n-th id. Every step is a bijection on 40 bits, so ids are scrambled yet distinct. */
    private static String id(long n) {
        long x = (n + 1) * 0x9E3779B97FL & ID_MASK;
        x ^= x >>> 21;
        x = x * 0xBF58476D1DL & ID_MASK;
        x ^= x >>> 19;
        return Long.toString(x);
    }

    /** Text of exactly {@code length} characters, with no white space at either end. */
    private String note(int length) {
        StringBuilder text = new StringBuilder();
        while (text.length() < length) {
            String word = pick(percent(2) ? NON_ASCII_WORDS : WORDS);
            text.append(percent(2) ? '"' + word + '"' : word);
            text.append(percent(1) ? "\n" : percent(8) ? ", " : " ");
        }
        return text.substring(0, length - 1) + '.';
    }

    private static String hundredths(int value) {
        return value / 100 + (value % 100 < 10 ? ".0" : ".") + value % 100;
    }

    private String chars(char first, char last, int count) {
        char[] chars = new char[count];
        for (int i = 0; i < count; i++) {
            chars[i] = (char) between(first, last);
        }
        return new String(chars);
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private int between(int min, int max) {
        return min + random.nextInt(max - min + 1);
    }

    private boolean percent(int chance) {
        return random.nextInt(100) < chance;
    }

    private static void writeRecord(Writer out, String[] fields) throws IOException {
        StringJoiner line = new StringJoiner(",", "", "\r\n");
        for (String field : fields) {
            boolean needsQuotes = field.contains(",") || field.contains("\"") || field.contains("\n");
            line.add(needsQuotes ? '"' + field.replace("\"", "\"\"") + '"' : field);
        }
        out.write(line.toString());
    }
}
