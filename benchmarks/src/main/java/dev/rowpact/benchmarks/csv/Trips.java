package dev.rowpact.benchmarks.csv;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;

/** A table of taxi trips: timestamps, small whole numbers and money. */
final class Trips extends PlantedTable {
    private static final LocalDateTime START = LocalDateTime.of(2024, 1, 1, 0, 0);
    private static final int SECONDS = 366 * 86_400;
    private static final DateTimeFormatter TIMESTAMP = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

    Trips() {
        super(",");
    }

    @Override
    List<String> header() {
        return List.of(
                "vendor",
                "pickup_at",
                "dropoff_at",
                "passengers",
                "distance",
                "pickup_zone",
                "dropoff_zone",
                "fare",
                "tip",
                "tolls",
                "total");
    }

    @Override
    String[] row(int broken) {
        LocalDateTime pickup = START.plusSeconds(random.nextInt(SECONDS));
        int fare = between(300, 9_000);
        int tip = percent(30) ? 0 : between(1, fare / 4);
        int tolls = percent(90) ? 0 : 694;
        return new String[] {
            broken == 0 ? pick("", "0", "3") : pick("1", "2", "2", "6"),
            broken == 1 ? pick("", "2023-12-31 23:59:59", "2009-01-01 00:04:17") : TIMESTAMP.format(pickup),
            TIMESTAMP.format(pickup.plusSeconds(broken == 2 ? -between(0, 600) : between(60, 5_400))),
            broken == 3 ? pick("0", "7") : percent(5) ? "" : whole(1, 6),
            broken == 4 ? pick("", "0.00", "312.70") : hundredths(between(1, 2_500)),
            broken == 5 ? pick("", "0", "266") : whole(1, 265),
            broken == 6 ? pick("", "0", "266") : whole(1, 265),
            broken == 7 ? pick("", "2.99", "-12.50") : hundredths(fare),
            broken == 8 ? pick("", "-0.01") : hundredths(tip),
            broken == 9 ? "-6.94" : hundredths(tolls),
            broken == 10 ? pick("", hundredths(fare - 1)) : hundredths(fare + tip + tolls)
        };
    }
}
