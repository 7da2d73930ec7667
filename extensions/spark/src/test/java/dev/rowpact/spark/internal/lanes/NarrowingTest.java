package dev.rowpact.spark.internal.lanes;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NarrowingTest {
    /** A sample this small often misses the rank, which the usual one almost never does. */
    @Test
    void everyRankIsThatOfTheSortedValues() {
        Random random = new Random(1);
        for (int table = 0; table < 40; table++) {
            List<BigDecimal> values = random.ints(random.nextInt(1, 300), 0, table % 2 == 0 ? 5 : 1000)
                    .mapToObj(BigDecimal::valueOf)
                    .toList();
            Narrowing ranking = new Narrowing(
                    question -> {
                        Census[] halves = {new Census(question), new Census(question)};
                        IntStream.range(0, values.size()).forEach(row -> halves[row % 2].add(row, values.get(row)));
                        return halves[0].plus(halves[1]);
                    },
                    1 + table % 5 * 8);
            BigDecimal centre = table % 3 == 0 ? new BigDecimal("2.5") : null;
            List<BigDecimal> sorted = values.stream()
                    .map(value ->
                            centre == null ? value : value.subtract(centre).abs())
                    .sorted()
                    .toList();
            assertThat(ranking.size()).isEqualTo(values.size());
            random.ints(30, 0, values.size())
                    .forEach(rank -> assertThat(ranking.select(rank, centre)).isEqualTo(sorted.get(rank)));
        }
    }
}
