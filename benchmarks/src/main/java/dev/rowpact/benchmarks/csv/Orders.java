package dev.rowpact.benchmarks.csv;

import dev.rowpact.benchmarks.measure.DataFile;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The table for {@link Order}. Only the later occurrence of a duplicate id is a violation. */
@SuppressWarnings("EnumOrdinal") // The columns are declared in the file's order.
public final class Orders extends PlantedTable {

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

    private final boolean manyTypeErrors;

    Orders(boolean manyTypeErrors) {
        super(",");
        this.manyTypeErrors = manyTypeErrors;
    }

    /** Writes the file, and returns the violations planted in each column, in the columns' order. */
    public static List<Long> write(long rows, double dirtyShare, Path file) throws IOException {
        return new Orders(false).writeRows(rows, dirtyShare, file);
    }

    /** The orders workload, in which one row in a hundred is dirty. */
    public static DataFile kept(long rows) throws IOException {
        return new Orders(false).kept("orders", rows, FEW);
    }

    @Override
    List<String> header() {
        return Arrays.stream(COLUMNS).map(Column::header).toList();
    }

    @Override
    String[] row(int broken) {
        String[] cells = new String[COLUMNS.length];
        LocalDate orderedOn = FIRST_DAY.plusDays(random.nextInt(DAYS));
        for (int i = 0; i < cells.length; i++) {
            String cell = i != broken
                    ? valid(COLUMNS[i], orderedOn)
                    : manyTypeErrors && percent(60)
                            ? unreadable(COLUMNS[i], orderedOn)
                            : invalid(COLUMNS[i], orderedOn);
            cells[i] = cell.contains(",") || cell.contains("\"") || cell.contains("\n") ? quoted(cell) : cell;
        }
        if (broken == Column.ORDERED_ON.ordinal()) {
            cells[Column.SHIPPED_ON.ordinal()] = ""; // keeps the cross-column rule out of it
        }
        return cells;
    }

    private String valid(Column column, LocalDate orderedOn) {
        return switch (column) {
            case ORDER_ID -> newId();
            case CUSTOMER_ID -> chars('0', '9', 4) + chars('A', 'Z', 4);
            case COUNTRY -> pick(COUNTRIES);
            case STATUS -> pick(STATUSES);
            case QUANTITY -> whole(1, 100);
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
            case ORDER_ID -> badId();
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

    private String unreadable(Column column, LocalDate orderedOn) {
        return switch (column) {
            case ORDER_ID, QUANTITY -> pick("many", "#REF!", "2.5", whole(1, 999) + "x");
            case UNIT_PRICE, DISCOUNT ->
                pick("free", "#DIV/0!", "$" + hundredths(between(1, 9_999)), whole(1, 99) + "%");
            case ORDERED_ON, SHIPPED_ON -> pick("soon", "2024-02-30", "2023-13-01", "0000-00-00");
            // Any text can be read as text.
            case CUSTOMER_ID, COUNTRY, STATUS, NOTE -> invalid(column, orderedOn);
        };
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

    private String chars(char first, char last, int count) {
        char[] chars = new char[count];
        for (int i = 0; i < count; i++) {
            chars[i] = (char) between(first, last);
        }
        return new String(chars);
    }
}
