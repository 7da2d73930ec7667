package dev.rowpact.documents.internal.gx;

import static dev.rowpact.documents.internal.gx.Suites.csv;
import static dev.rowpact.documents.internal.gx.Suites.expectation;
import static dev.rowpact.documents.internal.gx.Suites.suite;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowpact.Contract;
import dev.rowpact.Report;
import dev.rowpact.ReportWriter;
import dev.rowpact.ValidationOptions;
import dev.rowpact.Violation;
import dev.rowpact.documents.Row;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

public class AcrossRowsTest {
    private static final int ROWS = 12_000;

    /** Short and long integers, fractions, and one value that fills a partition. */
    private static List<String> cells(String prefix) {
        Random random = new Random(8);
        return IntStream.range(0, ROWS)
                .mapToObj(row -> prefix
                        + (row % 4 == 0
                                ? "5"
                                : (random.nextInt(9000) - 4500)
                                        + List.of("", "000000000001", ".5").get(random.nextInt(3))))
                .toList();
    }

    private static List<ValidationOptions> ways() {
        ValidationOptions whole = ValidationOptions.defaults().withKeepAll().withThreads(1);
        ValidationOptions tight = whole.withThreads(3).withBlockRows(97).withMemoryBudget(1 << 16);
        return List.of(whole, tight, whole.withListener(heard -> {}), tight.withListener(heard -> {}));
    }

    @Test
    void everyCopyFailsHoweverTheWorkIsDivided() {
        Contract<Row> suite = suite(
                expectation("column_values_to_be_unique", "`column`: `x`"),
                expectation("compound_columns_to_be_unique", "`column_list`: [`x`, `y`]"));
        for (String prefix : List.of("", "k")) {
            List<String> cells = cells(prefix);
            Map<String, Long> counts =
                    cells.stream().collect(Collectors.groupingBy(cell -> cell, Collectors.counting()));
            List<String> expected = IntStream.range(0, ROWS)
                    .filter(row -> counts.getOrDefault(cells.get(row), 0L) > 1)
                    .mapToObj(row -> (row + 1) + " " + cells.get(row))
                    .flatMap(found -> Stream.of(found, found))
                    .toList();
            Set<String> results = new HashSet<>();
            for (ValidationOptions way : ways()) {
                Report report = suite.validate(csv("x,y/" + String.join(",/", cells) + ","), way);

                assertThat(report.violations().stream()
                                .map(one -> one.row() + " " + one.value())
                                .toList())
                        .isEqualTo(expected);
                results.add(ReportWriter.json().render(report));
            }
            assertThat(results.size()).isEqualTo(1);
        }
    }

    @Test
    void statisticsAreThoseOfTheWholeColumnHoweverTheWorkIsDivided() {
        List<String> cells = cells("");
        double[] sorted =
                cells.stream().mapToDouble(Double::parseDouble).sorted().toArray();
        double mean = Arrays.stream(sorted).average().orElseThrow();
        double deviation = Math.sqrt(
                Arrays.stream(sorted).map(x -> (x - mean) * (x - mean)).sum() / (ROWS - 1));
        long distinct = Arrays.stream(sorted).distinct().count();
        double decile = sorted[(int) Math.rint(0.9 * (ROWS - 1))];
        Contract<Row> suite = suite(
                expectation(
                        "column_stdev_to_be_between",
                        "`column`: `x`, `min_value`: " + deviation * (1 - 1e-12) + ", `max_value`: "
                                + deviation * (1 + 1e-12)),
                expectation(
                        "column_quantile_values_to_be_between",
                        "`column`: `x`, `quantile_ranges`: {`quantiles`: [0.9], `value_ranges`: [[" + decile + ", "
                                + decile + "]]}"),
                expectation(
                        "column_unique_value_count_to_be_between",
                        "`column`: `x`, `min_value`: " + distinct + ", `max_value`: " + distinct),
                expectation("column_most_common_value_to_be_in_set", "`column`: `x`, `value_set`: [6]"));

        for (ValidationOptions way : ways().subList(0, 2)) {
            assertThat(suite.validate(csv("x/" + String.join("/", cells)), way).violations())
                    .extracting(Violation::message)
                    .containsExactly("the commonest value is 5, not one of 6");
        }
    }
}
