package dev.rowpact.blackbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rowpact.ColumnStatistics;
import dev.rowpact.Columns;
import dev.rowpact.Contract;
import dev.rowpact.Report;
import dev.rowpact.RunningValidation;
import dev.rowpact.Source;
import dev.rowpact.ValidationOptions;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.MayBeAbsent;
import dev.rowpact.annotations.Positive;
import dev.rowpact.annotations.Sensitive;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StatisticsTest extends Tables {
    @DataContract
    record Sale(@Positive Long units, Double price, String city) {}

    @DataContract
    record Kinds(BigDecimal amount, Float share, LocalDate day, Instant at, Boolean open, Set<String> tags) {}

    @DataContract
    record Patient(@Sensitive Integer age, @MayBeAbsent String ward) {}

    @DataContract
    record Fragile(int size) {
        @Override
        public int size() {
            return 12 / size;
        }
    }

    private static final Contract<Sale> SALE = StatisticsTest_SaleContract.INSTANCE;
    private static final Contract<Kinds> KINDS = StatisticsTest_KindsContract.INSTANCE;
    private static final ValidationOptions STATS = ValidationOptions.defaults().withStatistics(true);
    private static final String SALES = "units,price,city\n2,0.1,Oslo\n4,0.3,Bern\n-3,,Oslo\nmany,0.2,\n9,0.3,Århus\n";

    static ColumnStatistics of(Report report, String column) {
        return report.columns().stream()
                .filter(result -> result.name().equals(column))
                .findFirst()
                .orElseThrow()
                .statistics();
    }

    private static List<String> texts(List<?> items) {
        return items.stream().map(Object::toString).toList();
    }

    private static List<String> filledBins(ColumnStatistics statistics) {
        return texts(
                statistics.histogram().stream().filter(bin -> bin.count() > 0).toList());
    }

    private static ColumnStatistics ofUnits(LongStream units) {
        return of(SALE.validate(units.mapToObj(value -> new Sale(value, null, null)), STATS), "units");
    }

    private static ColumnStatistics ofPrices(double... prices) {
        return of(SALE.validate(Arrays.stream(prices).mapToObj(value -> new Sale(null, value, null)), STATS), "price");
    }

    private ColumnStatistics ofCells(String column, String... cells) {
        return of(
                KINDS.validate(
                        csv(column + "\n" + String.join("\n", cells)),
                        STATS.withColumns(KINDS.column(column).orElseThrow())),
                column);
    }

    @Test
    void thereAreNoneUnlessAskedFor() {
        assertThat(of(SALE.validate(csv(SALES)), "units")).isNull();
    }

    @Test
    void theyCoverValidAndInvalidRowsAlike() {
        Report report = SALE.validate(csv(SALES), STATS);

        ColumnStatistics units = of(report, "units");
        assertThat(List.of(units.values(), units.nulls(), units.unreadable(), units.distinct()))
                .containsExactly(4L, 0L, 1L, 4L);
        assertThat(List.of(units.min(), units.max())).containsExactly("-3", "9");
        assertThat(units.mean()).isEqualTo(3);
        assertThat(units.stdDev()).isCloseTo(Math.sqrt(74 / 3.0), withinPercentage(1e-12));
        assertThat(filledBins(units)).containsExactly("-3 to -2: 1", "2 to 3: 1", "4 to 5: 1", "9 to 10: 1");
        ColumnStatistics city = of(report, "city");
        assertThat(List.of(city.min(), city.max())).containsExactly("Bern", "Århus");
        assertThat(texts(city.commonest())).containsExactly("Oslo (2)", "Bern (1)", "Århus (1)");
        assertThat(city.nulls()).isEqualTo(1);
        assertThat(city.mean()).isNull();
        assertThat(city.isDistinctEstimated() || city.isCommonestEstimated()).isFalse();
        assertThat(Report.fromJson(report.toJson()).toJson()).isEqualTo(report.toJson());
    }

    @Test
    void aFractionOnAnEdgeIsInTheBinThatStartsThere() {
        List<String> bins = List.of("0.1 to 0.12: 1", "0.3 to 0.32: 1", "0.7 to 0.72: 1");
        assertThat(filledBins(ofPrices(0.1, 0.3, 0.7))).isEqualTo(bins);
        assertThat(filledBins(ofCells("share", "0.1", "0.3", "0.7"))).isEqualTo(bins);
        assertThat(filledBins(ofCells("amount", "0.1", "0.3", "0.7"))).isEqualTo(bins);
        assertThat(filledBins(ofPrices(2.5, 2.5))).containsExactly("2.5 to 2.6: 2");
        assertThat(filledBins(ofPrices(0.0, -0.0))).containsExactly("0 to 1: 2");
    }

    @Test
    void theLargestNumbersNeitherOverflowNorLoseDigits() {
        ColumnStatistics top = ofUnits(LongStream.of(Long.MAX_VALUE, Long.MAX_VALUE - 1, Long.MAX_VALUE - 2));
        assertThat(top.min()).isEqualTo("9223372036854775805");
        assertThat(top.stdDev()).isEqualTo(1);
        assertThat(filledBins(top)).endsWith("9223372036854775807 to 9223372036854775808: 1");
        assertThat(ofUnits(LongStream.of(Long.MIN_VALUE, Long.MAX_VALUE)).mean())
                .isEqualTo(-0.5);
        assertThat(ofPrices(1e308, 3, -1e308).mean()).isEqualTo(1);
        assertThat(ofPrices(Double.MAX_VALUE, -Double.MAX_VALUE).stdDev()).isNull();
        assertThat(ofPrices(Double.MIN_VALUE, 3 * Double.MIN_VALUE).mean()).isEqualTo(2 * Double.MIN_VALUE);
    }

    @Test
    void aDecimalWithAnAbsurdExponentIsOnlyAnExtreme() {
        Stream<Kinds> rows = Stream.of("1", "1e999999999")
                .map(text -> new Kinds(new BigDecimal(text), null, null, null, null, null));

        ColumnStatistics amount = of(KINDS.validate(rows, STATS), "amount");

        assertThat(amount.max()).isEqualTo("1E+999999999");
        assertThat(amount.mean()).isEqualTo(1);
    }

    @Test
    void nanIsOnlyCountedAndAnInfinityIsAlsoAnExtreme() {
        ColumnStatistics price = ofPrices(Double.NaN, 1, Double.POSITIVE_INFINITY, 3, Double.NaN);

        assertThat(List.of(price.values(), price.distinct())).containsExactly(5L, 4L);
        assertThat(List.of(price.min(), price.max())).containsExactly("1.0", "Infinity");
        assertThat(price.mean()).isEqualTo(2);
        assertThat(texts(price.commonest())).startsWith("NaN (2)");
        assertThat(filledBins(price)).containsExactly("1 to 1.1: 1", "3 to 3.1: 1");
        assertThat(ofPrices(Double.NaN).min()).isNull();
    }

    @Test
    void binsOfTimeFollowTheCalendar() {
        assertThat(filledBins(ofCells("day", "2024-01-03", "2024-06-30")))
                .containsExactly("2024-01-01 to 2024-01-08: 1", "2024-06-24 to 2024-07-01: 1");
        assertThat(filledBins(ofCells("day", "2020-02-29", "2028-12-31")))
                .containsExactly("2020-01-01 to 2020-04-01: 1", "2028-10-01 to 2029-01-01: 1");
        assertThat(filledBins(ofCells("day", "0001-01-01", "9999-12-31")))
                .containsExactly("0000-01-01 to 0500-01-01: 1", "9500-01-01 to +10000-01-01: 1");
        assertThat(filledBins(ofCells("at", "2024-03-01T01:10:00+01:00", "2024-03-01T23:59:59.9Z")))
                .containsExactly(
                        "2024-03-01T00:00:00Z to 2024-03-01T01:00:00Z: 1",
                        "2024-03-01T23:00:00Z to 2024-03-02T00:00:00Z: 1");
        List<Kinds> ends = List.of(
                new Kinds(null, null, LocalDate.MIN, Instant.MIN, null, null),
                new Kinds(null, null, LocalDate.MAX, Instant.MAX, null, null));
        assertThat(filledBins(of(KINDS.validate(ends, STATS), "at"))).hasSize(2);
    }

    @Test
    void valuesAreTheSameWhenTheRulesWouldSaySo() {
        assertThat(texts(ofCells("amount", "1.5", "1.50", "1.500000000", "100", "1e2")
                        .commonest()))
                .containsExactly("1.5 (3)", "100 (2)");
        Stream<Kinds> rows = Stream.of(List.of("a", "b"), List.of("b", "a"), List.of("a"))
                .map(tags -> new Kinds(null, null, null, null, true, new LinkedHashSet<>(tags)));
        Report report = KINDS.validate(rows, STATS);
        assertThat(of(report, "tags").distinct()).isEqualTo(2);
        assertThat(texts(of(report, "open").commonest())).containsExactly("true (3)");
        assertThat(of(report, "open").min()).isNull();
    }

    @Test
    void pastSomeThousandValuesTheCountsAreMarkedAsEstimates() {
        ColumnStatistics few = ofUnits(LongStream.rangeClosed(1, 4096));
        assertThat(few.distinct()).isEqualTo(4096);
        assertThat(few.isDistinctEstimated()).isFalse();
        for (int size : new int[] {4097, 10_000, 40_000, 200_000}) {
            ColumnStatistics many = ofUnits(LongStream.concat(
                    LongStream.rangeClosed(1, size),
                    LongStream.generate(() -> 7).limit(500)));
            assertThat(many.isDistinctEstimated() && many.isCommonestEstimated())
                    .isTrue();
            assertThat(many.distinct()).isCloseTo(size, withinPercentage(3));
            assertThat(many.commonest()).singleElement().satisfies(common -> {
                assertThat(common.value()).isEqualTo("7");
                assertThat(common.count()).isBetween(501L - (size + 500) / 4096, 501L);
            });
        }
    }

    @Test
    void longValuesAreShortenedButToldApart() {
        String start = "x".repeat(500);
        ColumnStatistics city = of(
                SALE.validate(List.of(new Sale(1L, 1.0, start + "a"), new Sale(1L, 1.0, start + "b")), STATS), "city");

        assertThat(city.distinct()).isEqualTo(2);
        assertThat(List.of(city.min(), city.max(), city.commonest().get(0).value()))
                .containsOnly("x".repeat(77) + "...");
    }

    @Test
    void aSensitiveColumnHasOnlyCountsAndAnAbsentOneNothing() {
        ValidationOptions options = STATS.withStatistic(StatisticsTest_PatientContract.AGE, "all", Collectors.toList());

        Report report = StatisticsTest_PatientContract.INSTANCE.validate(csv("age\n8731\n8731\n8739\n"), options);

        assertThat(List.of(of(report, "age").values(), of(report, "age").distinct()))
                .containsExactly(3L, 2L);
        assertThat(jsonWithoutFolder(report)).doesNotContain("873");
        assertThat(of(report, "age").stdDev()).isNull();
        assertThat(of(report, "ward")).isNull();
        assertThat(SALE.validate(csv(SALES), STATS.withHiddenValues(true)).toJson())
                .doesNotContain("Oslo");
    }

    @Test
    void anAccessorThatThrowsMakesItsCellUnreadable() {
        Report report =
                StatisticsTest_FragileContract.INSTANCE.validate(List.of(new Fragile(3), new Fragile(0)), STATS);

        assertThat(List.of(of(report, "size").values(), of(report, "size").unreadable()))
                .containsExactly(1L, 1L);
        assertThat(of(report, "size").max()).isEqualTo("4");
    }

    @Test
    void aStretchOfAnArrayIsReadInPlace() {
        Columns columns = Columns.empty()
                .with("units", new long[] {5, 1, 9})
                .with("price", new double[] {1, 2, 6})
                .with("city", List.of("a", "b", "a"));

        Report report = SALE.validate(Source.of(columns, "arrays"), STATS.withBlockRows(2));

        assertThat(List.of(of(report, "units").mean(), of(report, "price").mean()))
                .containsExactly(5.0, 3.0);
        assertThat(of(report, "city").distinct()).isEqualTo(2);
    }

    @Test
    void aCollectorGetsTheValuesInTheOrderOfTheirRows() {
        ValidationOptions options = ValidationOptions.defaults()
                .withThreads(3)
                .withBlockRows(1)
                .withStatistic(StatisticsTest_SaleContract.CITY, "route", Collectors.joining(">"))
                .withStatistic(
                        StatisticsTest_SaleContract.CITY,
                        "longest",
                        Collectors.maxBy(Comparator.comparing(String::length)));

        assertThat(of(SALE.validate(csv(SALES), options), "city").custom())
                .containsExactly(entry("longest", "Århus"), entry("route", "Oslo>Bern>Oslo>Århus"));
        assertThatThrownBy(() -> KINDS.validate(List.of(), options))
                .hasMessageContaining("is not a column of this contract");
    }

    @Test
    void whatACollectorThrowsEndsOnlyARunThatRethrows() {
        ValidationOptions options =
                STATS.withStatistic(StatisticsTest_SaleContract.CITY, "sum", Collectors.summingInt(Integer::parseInt));
        List<Sale> sales = List.of(new Sale(1L, 1.0, "Oslo"), new Sale(1L, 1.0, "Bern"));

        Report report = SALE.validate(sales, options);

        assertThat(report.isValid()).isTrue();
        assertThat(of(report, "city").custom().get("sum"))
                .startsWith("threw NumberFormatException")
                .contains("Oslo");
        assertThatThrownBy(() -> SALE.validate(sales, options.withRethrow(true)))
                .isInstanceOf(NumberFormatException.class);
    }

    @Test
    void aRunningValidationHasThemForEachChunkAndForAllSoFar() {
        try (RunningValidation<Sale> running =
                SALE.startRunning(STATS.withStatistic(StatisticsTest_SaleContract.CITY, "all", Collectors.joining()))) {
            running.add(List.of(new Sale(1L, 1.0, "a"), new Sale(2L, 1.0, "b")));
            Report before = running.report();
            Report chunk = running.add(List.of(new Sale(9L, 1.0, "c")));

            assertThat(Stream.of(before, chunk, running.report())
                            .map(report -> of(report, "units").mean() + " "
                                    + of(report, "city").custom()))
                    .containsExactly("1.5 {all=ab}", "9.0 {all=c}", "4.0 {all=abc}");
        }
    }
}
