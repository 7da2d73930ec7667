package dev.rowpact.benchmarks.csv;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table of whole numbers, short decimals with some gaps, and doubles written with all 17 digits. */
final class Measurements extends PlantedTable {
    private static final int COUNTS = 80;
    private static final int LEVELS = 80;
    private static final int SCORES = 40;
    private static final MathContext ALL_DIGITS = new MathContext(17);

    Measurements() {
        super(",");
    }

    @Override
    List<String> header() {
        return Stream.of(numbered("count", COUNTS), numbered("level", LEVELS), numbered("score", SCORES))
                .flatMap(names -> names)
                .toList();
    }

    @Override
    String[] row(int broken) {
        String[] cells = new String[COUNTS + LEVELS + SCORES];
        for (int i = 0; i < cells.length; i++) {
            if (i < COUNTS) {
                cells[i] = i == broken ? pick("", "-1", "100000") : whole(0, i % 2 == 0 ? 99_999 : 500);
            } else if (i < COUNTS + LEVELS) {
                cells[i] = i == broken ? pick("-0.01", "1000.01") : percent(5) ? "" : hundredths(between(0, 100_000));
            } else {
                cells[i] = i == broken ? pick("", "10.000000000000002", "-12.345678901234567") : score();
            }
        }
        return cells;
    }

    private String score() {
        return new BigDecimal(random.nextDouble() * 20 - 10, ALL_DIGITS).toPlainString();
    }

    private static Stream<String> numbered(String prefix, int columns) {
        return IntStream.range(0, columns).mapToObj(i -> prefix + i);
    }
}
