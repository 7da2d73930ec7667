package dev.rowpact.blackbox;

import static dev.rowpact.blackbox.Oracle.assertAgree;
import static dev.rowpact.blackbox.PlainContract.decimal;
import static dev.rowpact.blackbox.PlainContract.key;

import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Decreasing;
import dev.rowpact.annotations.Increasing;
import dev.rowpact.annotations.MaxGap;
import dev.rowpact.annotations.Monotonic;
import dev.rowpact.annotations.Step;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OracleOrderTest {
    private static final Instant START = Instant.parse("2024-10-27T00:00:00Z");

    @DataContract
    record Ordered(
            String sensor,
            Integer channel,

            @Increasing @Increasing(strict = true, by = "sensor")
            Long up,

            @Decreasing(strict = true) @Decreasing(by = {"sensor", "channel"})
            Double down,

            @Monotonic @Monotonic(strict = true, by = "sensor")
            Double either,

            @Increasing(strict = true) OffsetDateTime at,

            @Increasing(when = "isFirstChannel", mostly = 0.75)
            BigDecimal money,

            @Decreasing String name) {
        static boolean isFirstChannel(int channel) {
            return channel == 1;
        }
    }

    @Test
    void orderIsAgainstThePreviousValueOfTheGroup() {
        PlainContract<Ordered> plain = new PlainContract<>();
        plain.column("up", Ordered::up)
                .afterPrevious("increasing", (a, b) -> a <= b)
                .afterPrevious("increasing", (a, b) -> a < b)
                .by(Ordered::sensor);
        plain.column("down", Ordered::down)
                .afterPrevious("decreasing", (a, b) -> a > b)
                .afterPrevious("decreasing", (a, b) -> a >= b)
                .by(r -> key(r.sensor(), r.channel()));
        plain.column("either", Ordered::either)
                .afterEarlier("monotonic", (x, earlier) -> keepsDirection(x, earlier, false))
                .afterEarlier("monotonic", (x, earlier) -> keepsDirection(x, earlier, true))
                .by(Ordered::sensor);
        plain.column("at", Ordered::at).afterPrevious("increasing", OffsetDateTime::isBefore);
        plain.column("money", Ordered::money)
                .afterPrevious("increasing", (a, b) -> a.compareTo(b) <= 0)
                .when(r -> Objects.equals(r.channel(), 1))
                .mostly(75);
        plain.column("name", Ordered::name)
                .afterPrevious(
                        "decreasing",
                        (a, b) -> Arrays.compare(
                                        a.codePoints().toArray(), b.codePoints().toArray())
                                >= 0);

        assertAgree(OracleOrderTest_OrderedContract.INSTANCE, plain, (dice, earlier) -> {
            int n = earlier.size();
            return new Ordered(
                    dice.pickOrNull("a", "b"),
                    dice.pickOrNull(1, 2),
                    dice.orNull(dice.usually((1L << 53) + n + dice.between(0, 2), Long.MIN_VALUE, Long.MAX_VALUE)),
                    dice.orNull(dice.usually(
                            dice.between(0, 2) - (double) n, 0.0, -0.0, Double.NaN, Double.NEGATIVE_INFINITY)),
                    dice.orNull(dice.usually((double) dice.between(0, 3), -0.0, Double.NaN)),
                    dice.orNull(START.plusSeconds(1_800L * (n + dice.usually(0, -1, -2)))
                            .atOffset(ZoneOffset.ofHours(dice.between(0, 2)))),
                    dice.orNull(dice.cents(n, n + 5)),
                    dice.orNull(dice.usually("b", "B", "ba", "\uFF21", "😀")));
        });
    }

    @DataContract
    record Spaced(
            String sensor,
            @Step("2") @MaxGap("3") Long count,

            @Step(value = "-1", by = "sensor") @MaxGap(value = "2", by = "sensor")
            Integer left,

            @Step("0.1") @MaxGap("0.1") Double real,
            @Step("0.01") @MaxGap("0.02") BigDecimal money) {}

    @Test
    void stepsAndGapsOfNumbersAreExactDecimals() {
        PlainContract<Spaced> plain = new PlainContract<>();
        plain.column("count", Spaced::count).afterPrevious("step", step("2")).afterPrevious("max-gap", gap("3"));
        plain.column("left", Spaced::left)
                .afterPrevious("step", step("-1"))
                .by(Spaced::sensor)
                .afterPrevious("max-gap", gap("2"))
                .by(Spaced::sensor);
        plain.column("real", Spaced::real).afterPrevious("step", step("0.1")).afterPrevious("max-gap", gap("0.1"));
        plain.column("money", Spaced::money).afterPrevious("step", step("0.01")).afterPrevious("max-gap", gap("0.02"));

        assertAgree(OracleOrderTest_SpacedContract.INSTANCE, plain, (dice, earlier) -> {
            int n = earlier.size();
            return new Spaced(
                    dice.pickOrNull("a", "b"),
                    // It wraps around after a few rows, which is no step.
                    dice.orNull(Long.MAX_VALUE - 20 + 2L * n + dice.usually(0, -5, -1, 1)),
                    dice.orNull(dice.usually(0, 3, -1) - n),
                    dice.orNull(dice.usually(n / 10.0, (n - 2) / 10.0, n * 0.1, Double.NaN)),
                    dice.orNull(dice.usually(dice.cents(n, n), dice.cents(n - 4, n + 2))));
        });
    }

    @DataContract
    record Timed(
            String sensor,
            @Step("PT1H") @MaxGap("PT1H30M") LocalDateTime local,

            @Step(value = "PT1H", by = "sensor") @MaxGap(value = "PT2H", by = "sensor")
            OffsetDateTime at,

            @Step("P1D") @MaxGap("P2D") LocalDate day,
            @Step("P1M") @MaxGap("P1M") LocalDate monthly,
            @Step("P3M") YearMonth quarter) {}

    @Test
    void stepsAndGapsOfTimeFollowTheCalendar() {
        PlainContract<Timed> plain = new PlainContract<>();
        plain.column("local", Timed::local)
                .afterPrevious("step", (a, b) -> a.plusHours(1).equals(b))
                .afterPrevious("max-gap", (a, b) -> Duration.between(a, b).abs().toMinutes() <= 90);
        plain.column("at", Timed::at)
                .afterPrevious("step", (a, b) -> a.plusHours(1).isEqual(b))
                .by(Timed::sensor)
                .afterPrevious("max-gap", (a, b) -> Duration.between(a, b).abs().toMinutes() <= 120)
                .by(Timed::sensor);
        plain.column("day", Timed::day)
                .afterPrevious("step", (a, b) -> a.plusDays(1).equals(b))
                .afterPrevious("max-gap", (a, b) -> Math.abs(a.toEpochDay() - b.toEpochDay()) <= 2);
        plain.column("monthly", Timed::monthly)
                .afterPrevious(
                        "step",
                        (a, b) -> b.equals(a.plusMonths(1)) || a.equals(b.minusMonths(1)) || b.equals(monthOn(a)))
                .afterPrevious("max-gap", (a, b) -> !b.isAfter(monthOn(a)) && !a.isAfter(monthOn(b)));
        plain.column("quarter", Timed::quarter)
                .afterPrevious("step", (a, b) -> a.plusMonths(3).equals(b));

        assertAgree(OracleOrderTest_TimedContract.INSTANCE, plain, (dice, earlier) -> {
            int n = earlier.size();
            Supplier<Instant> hourly =
                    () -> START.plusSeconds(60L * (60L * n + dice.usually(0, -151, -150, -60, 30, 31)));
            YearMonth month = YearMonth.of(2023, 12).plusMonths(n + dice.usually(0, -2, 1));
            return new Timed(
                    dice.pickOrNull("a", "b"),
                    dice.orNull(LocalDateTime.ofInstant(hourly.get(), ZoneOffset.UTC)),
                    dice.orNull(hourly.get().atOffset(ZoneOffset.ofHours(dice.between(0, 2)))),
                    dice.orNull(LocalDate.of(2024, 2, 26).plusDays(n + dice.usually(0, -4, -1, 1))),
                    dice.orNull(month.atDay(Math.min(month.lengthOfMonth(), dice.pick(28, 29, 30, 31, 31, 31)))),
                    dice.orNull(YearMonth.of(2023, 11).plusMonths(3L * n + dice.usually(0, -3, 1))));
        });
    }

    /** The direction is that of the first two neighbours that differ. NaN gives none, and fails. */
    private static boolean keepsDirection(double value, List<Double> earlier, boolean strict) {
        if (earlier.isEmpty()) {
            return true;
        }
        double move = Math.signum(value - earlier.get(earlier.size() - 1));
        double direction = IntStream.range(1, earlier.size())
                .mapToDouble(i -> Math.signum(earlier.get(i) - earlier.get(i - 1)))
                .filter(sign -> Math.abs(sign) == 1)
                .findFirst()
                .orElse(move);
        return move == 0 ? !strict : move == direction;
    }

    private static LocalDate monthOn(LocalDate date) {
        return date.getDayOfMonth() == date.lengthOfMonth()
                ? YearMonth.from(date).plusMonths(1).atEndOfMonth()
                : date.plusMonths(1);
    }

    private static <N extends Number> BiPredicate<N, N> step(String step) {
        return difference(difference -> difference.compareTo(decimal(step)) == 0);
    }

    private static <N extends Number> BiPredicate<N, N> gap(String most) {
        return difference(difference -> difference.abs().compareTo(decimal(most)) <= 0);
    }

    private static <N extends Number> BiPredicate<N, N> difference(Predicate<BigDecimal> test) {
        return (a, b) -> Double.isFinite(a.doubleValue() + b.doubleValue())
                && test.test(decimal(b).subtract(decimal(a)));
    }
}
