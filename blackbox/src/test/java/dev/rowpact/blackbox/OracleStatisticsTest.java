package dev.rowpact.blackbox;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rowpact.ColumnResult;
import dev.rowpact.ColumnStatistics;
import dev.rowpact.Contract;
import dev.rowpact.Report;
import dev.rowpact.Source;
import dev.rowpact.ValidationOptions;
import dev.rowpact.ValueCount;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Positive;
import dev.rowpact.annotations.WithinMads;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds column statistics to plain arithmetic, and to themselves on any threads and blocks. */
class OracleStatisticsTest extends Tables {
    /** The rule on outliers makes a run take a survey. */
    @DataContract
    record Measured(
            @Positive Long count, @WithinMads(1e9) Double size, BigDecimal amount, LocalDateTime at, String tag) {
        String line() {
            return Stream.of(count, size, amount, at, tag)
                    .map(cell -> Objects.toString(cell, ""))
                    .collect(joining(","));
        }
    }

    private static final Contract<Measured> MEASURED = OracleStatisticsTest_MeasuredContract.INSTANCE;
    private static final ValidationOptions STATS = ValidationOptions.defaults().withStatistics(true);

    private static Measured next(Dice dice) {
        return new Measured(
                dice.orNull(dice.usually((long) dice.between(1, 900), 0L, Long.MIN_VALUE, Long.MAX_VALUE)),
                dice.orNull(dice.usually(dice.between(-300, 300) / 100.0, 0.0, 1e-30, -4e17, 0.1 + 0.2)),
                dice.orNull(dice.usually(
                        dice.cents(-500, 500), BigDecimal.ZERO, new BigDecimal("1e-9"), new BigDecimal("2.000000000"))),
                dice.orNull(LocalDateTime.of(dice.usually(2024, 2024, 2024, 2023, 1500), 1, 1, 0, 0, 1)
                        .plusMinutes(dice.between(0, 3000))),
                "t" + dice.between(0, 30));
    }

    private Source source(List<Measured> rows) {
        return csv("count,size,amount,at,tag\n"
                + rows.stream().map(row -> row.line() + "\n").collect(joining()));
    }

    private static String figures(Report report) {
        return report.columns().stream()
                .map(ColumnResult::statistics)
                .map(s -> Arrays.asList(
                                s.values(),
                                s.nulls(),
                                s.min(),
                                s.max(),
                                s.mean(),
                                s.stdDev(),
                                s.distinct(),
                                s.commonest(),
                                s.histogram())
                        .toString())
                .collect(joining("\n"));
    }

    @Test
    void theFiguresAreThoseOfTheRowsThatWereChecked() {
        for (int seed = 0; seed < 150; seed++) {
            Dice dice = new Dice(seed);
            List<Measured> all = dice.table((same, earlier) -> next(same));
            ValidationOptions options =
                    dice.pick(STATS, STATS, STATS.withRowLimit(dice.between(0, 30)), STATS.withStopAfter(2));

            Report report = MEASURED.validate(
                    source(all), options.withThreads(dice.between(1, 3)).withBlockRows(dice.pick(1, 3, 17, 1000)));

            List<Measured> rows = all.subList(0, (int) report.rows());
            assertThat(figures(report)).as("seed %d", seed).isEqualTo(figures(MEASURED.validate(rows, STATS)));
            assertNumbers(agreed(report, "count", rows, Measured::count, Long::valueOf), rows, Measured::count);
            assertNumbers(agreed(report, "size", rows, Measured::size, Double::valueOf), rows, Measured::size);
            assertNumbers(agreed(report, "amount", rows, Measured::amount, BigDecimal::new), rows, Measured::amount);
            agreed(report, "at", rows, Measured::at, LocalDateTime::parse);
            agreed(report, "tag", rows, Measured::tag, text -> text);
        }
    }

    @Test
    void estimatesTooAreTheSameOnAnyThreadsAndBlocks() {
        Random random = new Random(6);
        Source source = source(Stream.generate(() -> {
                    int skewed = (int) Math.exp(random.nextDouble() * 14);
                    return new Measured(
                            (long) skewed,
                            random.nextGaussian(),
                            BigDecimal.valueOf(skewed, 2),
                            LocalDateTime.of(2024, 1, 1, 0, 0).plusSeconds(skewed),
                            "t" + skewed);
                })
                .limit(20_000)
                .toList());

        Report whole = MEASURED.validate(source, STATS);

        assertThat(whole.columns()).allMatch(column -> column.statistics().isCommonestEstimated());
        assertThat(StatisticsTest.of(whole, "tag").commonest().get(0).value()).isEqualTo("t1");
        for (int blockRows : new int[] {37, 1000, 5000}) {
            assertThat(MEASURED.validate(source, STATS.withThreads(3).withBlockRows(blockRows))
                            .toJson())
                    .isEqualTo(whole.toJson());
        }
    }

    private static <V extends Comparable<? super V>> ColumnStatistics agreed(
            Report report, String column, List<Measured> rows, Function<Measured, V> cell, Function<String, V> parse) {
        ColumnStatistics actual = StatisticsTest.of(report, column);
        List<V> values = rows.stream().map(cell).filter(Objects::nonNull).toList();
        NavigableMap<V, Long> counts = new TreeMap<>();
        values.forEach(value -> counts.merge(value, 1L, Long::sum));
        assertThat(List.of(actual.values(), actual.nulls(), actual.distinct()))
                .containsExactly((long) values.size(), (long) rows.size() - values.size(), (long) counts.size());
        assertThat(actual.min())
                .isEqualTo(counts.isEmpty() ? null : counts.firstKey().toString());
        assertThat(actual.max())
                .isEqualTo(counts.isEmpty() ? null : counts.lastKey().toString());
        assertThat(actual.commonest().stream().map(ValueCount::count).toList())
                .isEqualTo(counts.values().stream()
                        .sorted(Comparator.reverseOrder())
                        .limit(10)
                        .toList());
        actual.commonest()
                .forEach(common -> assertThat(common.count()).isEqualTo(counts.get(parse.apply(common.value()))));
        if (!column.equals("tag")) {
            assertThat(actual.histogram()).hasSizeLessThanOrEqualTo(40);
            assertThat(actual.histogram().stream()
                            .mapToLong(ColumnStatistics.Bin::count)
                            .sum())
                    .isEqualTo(values.size());
            actual.histogram()
                    .forEach(bin -> assertThat(bin.count())
                            .as("%s", bin)
                            .isEqualTo(values.stream()
                                    .filter(value -> !isBelow(value, bin.from()) && isBelow(value, bin.to()))
                                    .count()));
        }
        return actual;
    }

    private static boolean isBelow(Object value, String edge) {
        return value instanceof LocalDateTime time
                ? time.isBefore(LocalDateTime.parse(edge))
                : new BigDecimal(value.toString()).compareTo(new BigDecimal(edge)) < 0;
    }

    private static void assertNumbers(ColumnStatistics actual, List<Measured> rows, Function<Measured, Number> cell) {
        List<BigDecimal> values = rows.stream()
                .map(cell)
                .filter(Objects::nonNull)
                .map(value ->
                        value instanceof Double binary ? new BigDecimal(binary) : new BigDecimal(value.toString()))
                .toList();
        if (values.size() < 2) {
            assertThat(actual.stdDev()).isNull();
            return;
        }
        BigDecimal mean = values.stream()
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .divide(BigDecimal.valueOf(values.size()), new MathContext(200));
        double squares = values.stream()
                .mapToDouble(value -> value.subtract(mean).pow(2).doubleValue())
                .sum();
        assertThat(actual.mean()).isEqualTo(mean.doubleValue());
        assertThat(actual.stdDev()).isCloseTo(Math.sqrt(squares / (values.size() - 1)), withinPercentage(1e-10));
    }
}
