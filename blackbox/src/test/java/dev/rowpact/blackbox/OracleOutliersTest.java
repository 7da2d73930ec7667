package dev.rowpact.blackbox;

import static dev.rowpact.blackbox.Oracle.assertAgree;
import static dev.rowpact.blackbox.PlainContract.decimal;

import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Mahalanobis;
import dev.rowpact.annotations.WithinMads;
import dev.rowpact.annotations.WithinStdDevs;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class OracleOutliersTest {
    @DataContract
    record Sampled(
            @WithinStdDevs(1) @WithinMads(1) Integer count,
            @WithinStdDevs(1.5) @WithinMads(2) Double real,
            @WithinStdDevs(1.5) @WithinMads(1) Long big,
            @WithinStdDevs(1) @WithinMads(1) BigDecimal money,

            @WithinStdDevs(value = 1, when = "isCounted", mostly = 0.7) @WithinMads(value = 1, when = "isCounted")
            Double shifted) {
        static boolean isCounted(int count) {
            return count > 0;
        }
    }

    @Test
    void outliersOfOneColumnAreExactAtTheLimitAndFarFromZero() {
        Predicate<Sampled> counted = r -> r.count() != null && r.count() > 0;
        PlainContract<Sampled> plain = new PlainContract<>();
        plain.column("count", Sampled::count)
                .amongAll("within-std-devs", PlainStatistics.withinStdDevs("1"))
                .amongAll("within-mads", PlainStatistics.withinMads("1"));
        plain.column("real", Sampled::real)
                .amongAll("within-std-devs", PlainStatistics.withinStdDevs("1.5"))
                .amongAll("within-mads", PlainStatistics.withinMads("2"));
        plain.column("big", Sampled::big)
                .amongAll("within-std-devs", PlainStatistics.withinStdDevs("1.5"))
                .amongAll("within-mads", PlainStatistics.withinMads("1"));
        plain.column("money", Sampled::money)
                .amongAll("within-std-devs", PlainStatistics.withinStdDevs("1"))
                .amongAll("within-mads", PlainStatistics.withinMads("1"));
        plain.column("shifted", Sampled::shifted)
                .amongAll("within-std-devs", PlainStatistics.withinStdDevs("1"))
                .when(counted)
                .mostly(70)
                .amongAll("within-mads", PlainStatistics.withinMads("1"))
                .when(counted);

        assertAgree(
                OracleOutliersTest_SampledContract.INSTANCE,
                plain,
                (dice, earlier) -> new Sampled(
                        dice.orNull(dice.usually(dice.between(0, 2), 9, -9)),
                        dice.orNull(dice.usually(dice.quarters(0, 1), 50.0, Double.NaN, Double.NEGATIVE_INFINITY)),
                        dice.orNull(Long.MAX_VALUE - dice.usually(dice.between(0, 2), 40)),
                        dice.orNull(dice.usually(dice.cents(-1, 1), decimal("0.014826"), decimal("0.014827"))),
                        dice.orNull(1e12 + dice.quarters(0, 2))));
    }

    @DataContract
    @Mahalanobis(
            columns = {"x", "y", "z"},
            max = 1.9)
    @Mahalanobis(
            columns = {"y", "twiceY", "constant"},
            max = 1.3)
    @Mahalanobis(
            columns = {"z", "x"},
            max = 1.5,
            when = "isPositive",
            mostly = 0.6)
    record Point(Double x, Integer y, BigDecimal z, Long twiceY, double constant) {
        static boolean isPositive(int y) {
            return y > 0;
        }
    }

    @Test
    void mahalanobisDistanceCopesWithSingularColumns() {
        PlainContract<Point> plain = new PlainContract<>();
        plain.column("x", r -> point(r.x(), r.y(), r.z())).amongAll("mahalanobis", PlainStatistics.mahalanobis("1.9"));
        plain.column("y", r -> point(r.y(), r.twiceY(), r.constant()))
                .amongAll("mahalanobis", PlainStatistics.mahalanobis("1.3"));
        plain.column("z", r -> point(r.z(), r.x()))
                .amongAll("mahalanobis", PlainStatistics.mahalanobis("1.5"))
                .when(r -> r.y() != null && r.y() > 0)
                .mostly(60);

        assertAgree(OracleOutliersTest_PointContract.INSTANCE, plain, (dice, earlier) -> {
            int y = dice.between(-1, 5);
            return new Point(
                    dice.orNull(dice.usually(1e9 + y + dice.quarters(0, 2), 1e9, Double.NaN, Double.POSITIVE_INFINITY)),
                    dice.orNull(y),
                    dice.orNull(dice.cents(0, 3)),
                    dice.orNull(2L * y),
                    0.1);
        });
    }

    private static List<Number> point(Number... coordinates) {
        return Arrays.asList(coordinates).contains(null) ? null : List.of(coordinates);
    }
}
