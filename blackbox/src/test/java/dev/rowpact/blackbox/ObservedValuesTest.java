package dev.rowpact.blackbox;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowpact.Contract;
import dev.rowpact.Report;
import dev.rowpact.RunningValidation;
import dev.rowpact.ValidationOptions;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Fresh;
import dev.rowpact.annotations.RowCount;
import dev.rowpact.annotations.Stat;
import dev.rowpact.annotations.Statistic;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ObservedValuesTest extends Tables {
    @DataContract
    @RowCount(min = 3)
    record Reading(
            @Statistic(of = Stat.MEDIAN, max = 10) Double level,
            @Fresh("P2D") LocalDate day) {}

    @DataContract
    record Unbounded(
            @Statistic(of = Stat.MIN, min = 0)
            @Statistic(of = Stat.MAX, max = 9)
            @Statistic(of = Stat.SUM, min = 0)
            @Statistic(of = Stat.MEAN, max = 9)
            @Statistic(of = Stat.STD_DEV, min = 0)
            @Statistic(of = Stat.MEDIAN, min = 0, max = 9)
            double level) {}

    private static final Contract<Reading> READING = ObservedValuesTest_ReadingContract.INSTANCE;
    private static final ValidationOptions IN_MARCH =
            ALL.withClock(Clock.fixed(Instant.parse("2024-03-10T12:00:00Z"), ZoneOffset.UTC));

    private static List<String> observed(Report report) {
        return report.rules().stream()
                .filter(result -> result.observed() != null)
                .map(result -> result.observed() + (result.passed() ? " passes" : " fails"))
                .toList();
    }

    private static List<String> observed(double... levels) {
        return observed(ObservedValuesTest_UnboundedContract.INSTANCE.validate(
                Arrays.stream(levels).mapToObj(Unbounded::new)));
    }

    @Test
    void aRuleOfTheWholeTableGivesItsValueWhetherItPassesOrNot() {
        assertThat(observed(READING.validate(csv("level,day\n1,2024-03-09\n4,2024-03-01\n,2024-03-02\n"), IN_MARCH)))
                .containsExactlyInAnyOrder("3 passes", "2.5 passes", "2024-03-09 passes");
        assertThat(observed(READING.validate(csv("level,day\n11,2024-03-01\n"), IN_MARCH)))
                .containsExactlyInAnyOrder("1 fails", "11 fails", "2024-03-01 fails");
    }

    @Test
    void thereIsNoValueOfNothingOrOfAPartOfTheTable() {
        assertThat(observed(READING.validate(List.of(), IN_MARCH))).containsExactly("0 fails");
        assertThat(observed(READING.validate(csv("level,day\n1,2024-03-09\n4,2024-03-01\n"), IN_MARCH.withRowLimit(1))))
                .isEmpty();
    }

    @Test
    void aRunningValidationGivesTheValueSoFar() {
        try (RunningValidation<Reading> running = READING.startRunning(IN_MARCH)) {
            running.add(List.of(new Reading(2.0, null)));
            assertThat(observed(running.report())).contains("2 passes");
            running.add(List.of(new Reading(40.0, null)));
            assertThat(observed(running.report())).contains("21 fails");
        }
    }

    @Test
    void anInfiniteStatisticPassesOnlyWhereThatSideIsOpen() {
        double infinity = Double.POSITIVE_INFINITY;

        assertThat(observed(1, 2, infinity))
                .containsExactly(
                        "1.0 passes", "Infinity fails", "Infinity passes", "Infinity fails", "NaN fails", "2 passes");
        assertThat(observed(-infinity, 2))
                .containsExactly(
                        "-Infinity fails",
                        "2.0 passes",
                        "-Infinity fails",
                        "-Infinity passes",
                        "NaN fails",
                        "-Infinity fails");
        assertThat(observed(-infinity, 2, infinity))
                .containsExactly(
                        "-Infinity fails", "Infinity fails", "NaN fails", "NaN fails", "NaN fails", "2 passes");
    }
}
