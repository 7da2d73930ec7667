package dev.rowpact.blackbox;

import static dev.rowpact.blackbox.Oracle.assertAgree;
import static dev.rowpact.blackbox.PlainContract.decimal;
import static dev.rowpact.blackbox.PlainContract.key;

import dev.rowpact.annotations.AllOf;
import dev.rowpact.annotations.Containment;
import dev.rowpact.annotations.Contains;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Fresh;
import dev.rowpact.annotations.RowCount;
import dev.rowpact.annotations.Severity;
import dev.rowpact.annotations.Stat;
import dev.rowpact.annotations.Statistic;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Set;
import org.junit.jupiter.api.Test;

class OracleColumnsTest {
    private static final long BIG = Long.MAX_VALUE - 7;

    @AllOf
    @Statistic(of = Stat.MIN, min = 0, max = 1)
    @Statistic(of = Stat.MAX, min = 2, max = 3)
    @Statistic(of = Stat.SUM, min = 0, max = 12)
    @Statistic(of = Stat.MEAN, min = 1, max = 2)
    @Statistic(of = Stat.MEDIAN, min = 1, max = 1.5)
    @Statistic(of = Stat.QUANTILE, quantile = 0.9, min = 2, max = 2.8)
    @Statistic(of = Stat.STD_DEV, min = 0.5, max = 1)
    @Statistic(of = Stat.DISTINCT_COUNT, min = 2, max = 3)
    @Statistic(of = Stat.DISTINCT_SHARE, min = 0.5, max = 0.75)
    @interface EveryStat {}

    @DataContract
    record Measured(
            @EveryStat Integer count,
            @EveryStat Double real,
            @EveryStat BigDecimal money) {}

    @Test
    void everyStatisticIsExactAtItsBounds() {
        PlainContract<Measured> plain = new PlainContract<>();
        everyStat(plain.column("count", Measured::count));
        everyStat(plain.column("real", Measured::real));
        everyStat(plain.column("money", Measured::money));

        assertAgree(
                OracleColumnsTest_MeasuredContract.INSTANCE,
                plain,
                (dice, earlier) -> new Measured(
                        dice.orNull(dice.usually(dice.between(0, 3), -1, 4, Integer.MAX_VALUE)),
                        dice.orNull(dice.usually(dice.between(0, 6) / 2.0, -0.0, -0.25, 3.25, Double.NaN)),
                        dice.orNull(dice.usually(
                                dice.cents(0, 30).movePointRight(1),
                                decimal("1.50"),
                                decimal("1.5"),
                                decimal("-0.01")))));
    }

    private static <N extends Number> void everyStat(PlainContract<Measured>.Rules<N> column) {
        column.whole("statistic", PlainStatistics.within(Stat.MIN, 0, 1))
                .whole("statistic", PlainStatistics.within(Stat.MAX, 2, 3))
                .whole("statistic", PlainStatistics.within(Stat.SUM, 0, 12))
                .whole("statistic", PlainStatistics.within(Stat.MEAN, 1, 2))
                .whole("statistic", PlainStatistics.within(Stat.MEDIAN, 1, 1.5))
                .whole("statistic", PlainStatistics.quantileWithin("0.9", 2, 2.8))
                .whole("statistic", PlainStatistics.within(Stat.STD_DEV, 0.5, 1))
                .whole("statistic", PlainStatistics.within(Stat.DISTINCT_COUNT, 2, 3))
                .whole("statistic", PlainStatistics.within(Stat.DISTINCT_SHARE, 0.5, 0.75));
    }

    @DataContract
    record Extreme(
            @Statistic(of = Stat.SUM, from = "0", to = "36893488147419103206")
            @Statistic(of = Stat.MEAN, from = "9223372036854775801", to = "9223372036854775802")
            @Statistic(of = Stat.MEDIAN, from = "9223372036854775801", to = "9223372036854775802")
            @Statistic(of = Stat.STD_DEV, min = 0.5, max = 1)
            Long big,

            @Statistic(of = Stat.SUM, min = -3, max = 3) Double cancelling,

            @Statistic(of = Stat.MEAN, min = 1, max = 2, when = "hasDate")
            Integer count,

            @Statistic(of = Stat.MIN, from = "2024-01-02") @Statistic(of = Stat.MAX, to = "2024-01-08")
            LocalDate date,

            @Statistic(of = Stat.DISTINCT_COUNT, min = 2, max = 3)
            String name) {
        static boolean hasDate(LocalDate date) {
            return date != null;
        }
    }

    @Test
    void statisticsNeitherOverflowNorCancel() {
        PlainContract<Extreme> plain = new PlainContract<>();
        plain.column("big", Extreme::big)
                .whole("statistic", PlainStatistics.within(Stat.SUM, 0, "36893488147419103206"))
                .whole("statistic", PlainStatistics.within(Stat.MEAN, BIG + 1, BIG + 2))
                .whole("statistic", PlainStatistics.within(Stat.MEDIAN, BIG + 1, BIG + 2))
                .whole("statistic", PlainStatistics.within(Stat.STD_DEV, 0.5, 1));
        plain.column("cancelling", Extreme::cancelling).whole("statistic", PlainStatistics.within(Stat.SUM, -3, 3));
        plain.column("count", Extreme::count)
                .whole("statistic", PlainStatistics.within(Stat.MEAN, 1, 2))
                .when(r -> r.date() != null);
        plain.column("date", Extreme::date)
                .whole("statistic", dates -> dates.stream().allMatch(date -> date.getDayOfMonth() >= 2))
                .whole("statistic", dates -> dates.stream().allMatch(date -> date.getDayOfMonth() <= 8));
        plain.column("name", Extreme::name)
                .whole(
                        "statistic",
                        names -> Set.of(2, 3).contains(Set.copyOf(names).size()));

        assertAgree(
                OracleColumnsTest_ExtremeContract.INSTANCE,
                plain,
                (dice, earlier) -> new Extreme(
                        dice.orNull(BIG + dice.between(0, 3)),
                        earlier.size() % 2 == 1 ? dice.quarters(-4, 4) : earlier.size() % 4 == 0 ? 1e18 : -1e18,
                        dice.orNull(dice.between(0, 3)),
                        dice.orNull(LocalDate.of(2024, 1, dice.between(1, 9))),
                        dice.pickOrNull("a", "A", "b", "é")));
    }

    @DataContract
    @RowCount(min = 3, max = 10)
    @RowCount(max = 2, when = "isA")
    record Stocked(
            @Contains({"a", "b"})
            @Contains(
                    value = {"a", "b", "c"},
                    mode = Containment.EXACTLY)
            String name,

            @Contains(
                    numbers = {0, 0.05},
                    mode = Containment.ANY)
            BigDecimal money,

            @Contains(numbers = 0, when = "isA") Double real,
            @Fresh("PT6H") Instant seen,
            @Fresh("PT6H") LocalDateTime local,

            @Fresh(value = "P1M", severity = Severity.WARNING)
            LocalDate date) {
        static boolean isA(String name) {
            return "a".equals(name);
        }
    }

    @Test
    void rowCountsContentsAndFreshnessAreFactsOfTheWholeTable() {
        Instant oldest = Oracle.CLOCK.instant().minus(Duration.ofHours(6));
        LocalDateTime oldestLocal = LocalDateTime.now(Oracle.CLOCK).minusHours(6);
        LocalDate oldestDate = LocalDate.now(Oracle.CLOCK).minusMonths(1);
        PlainContract<Stocked> plain = new PlainContract<>();
        plain.column("name", Stocked::name)
                .whole("contains", names -> names.containsAll(Set.of("a", "b")))
                .whole("contains", names -> Set.copyOf(names).equals(Set.of("a", "b", "c")));
        plain.column("money", r -> key(r.money()))
                .whole("contains", all -> all.contains(key(decimal(0))) || all.contains(key(decimal("0.05"))));
        plain.column("real", Stocked::real)
                .whole("contains", all -> all.stream().anyMatch(x -> x == 0))
                .when(r -> "a".equals(r.name()));
        plain.column("seen", Stocked::seen).whole("fresh", all -> all.stream().anyMatch(t -> !t.isBefore(oldest)));
        plain.column("local", Stocked::local)
                .whole("fresh", all -> all.stream().anyMatch(t -> !t.isBefore(oldestLocal)));
        plain.column("date", Stocked::date)
                .whole("fresh", all -> all.stream().anyMatch(t -> !t.isBefore(oldestDate)))
                .warning();
        plain.rowsAt("-")
                .whole("row-count", rows -> rows.size() >= 3 && rows.size() <= 10)
                .whole("row-count", rows -> rows.size() <= 2)
                .when(r -> "a".equals(r.name()));

        assertAgree(
                OracleColumnsTest_StockedContract.INSTANCE,
                plain,
                (dice, earlier) -> new Stocked(
                        dice.orNull(dice.usually(dice.pick("a", "b", "c"), "A")),
                        dice.orNull(dice.cents(0, 12)),
                        dice.pickOrNull(-0.0, 0.0, 1.0, Double.NaN),
                        dice.orNull(oldest.plusMillis(dice.usually(dice.between(-8, 0), 100_000_000))),
                        dice.orNull(oldestLocal.plusSeconds(dice.between(-8, 1))),
                        dice.orNull(oldestDate.plusDays(dice.between(-8, 1)))));
    }
}
