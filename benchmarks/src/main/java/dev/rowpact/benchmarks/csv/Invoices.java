package dev.rowpact.benchmarks.csv;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;

/** A German export: semicolons, decimal commas, and dates that start with the day. */
final class Invoices extends PlantedTable {
    private static final LocalDate FIRST_DAY = LocalDate.of(2020, 1, 1);
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("dd.MM.uuuu", Locale.ROOT);
    private static final String[] CUSTOMERS = {
        "Bäckerei Müller", "Schmidt & Söhne", "Weber, Koch und Partner", "Großhandel Nord", "Fischer GmbH", "Becker AG"
    };

    private long number = 10_000_000;

    Invoices() {
        super(";");
    }

    @Override
    List<String> header() {
        return List.of("Beleg", "Datum", "Fällig", "Kunde", "Einheit", "Menge", "Betrag", "Rabatt");
    }

    @Override
    String[] row(int broken) {
        LocalDate issued = FIRST_DAY.plusDays(random.nextInt(3_650));
        return new String[] {
            broken == 0 ? pick("", "0", "-1") : Long.toString(number++),
            broken == 1 ? pick("", "31.12.2019", "15.06.1999") : DATE.format(issued),
            broken == 2
                    ? DATE.format(issued.minusDays(between(1, 30)))
                    : percent(10) ? "" : DATE.format(issued.plusDays(between(0, 60))),
            broken == 3 ? pick("", "Süddeutsche Großhandelsgesellschaft") : pick(CUSTOMERS),
            broken == 4 ? pick("", "Stueck", "KG") : pick("Stück", "kg", "Liter", "Packung"),
            broken == 5 ? pick("", "0,00", "1000,01") : decimal(1, 100_000),
            broken == 6 ? pick("", "-0,01", "100000,01") : decimal(0, 10_000_000),
            broken == 7 ? pick("1,01", "-0,05") : percent(50) ? "" : decimal(0, 100)
        };
    }

    private String decimal(int minHundredths, int maxHundredths) {
        return hundredths(between(minHundredths, maxHundredths)).replace('.', ',');
    }
}
