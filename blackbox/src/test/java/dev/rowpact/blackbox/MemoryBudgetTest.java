package dev.rowpact.blackbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowpact.Contract;
import dev.rowpact.Report;
import dev.rowpact.RunningValidation;
import dev.rowpact.Source;
import dev.rowpact.TableSet;
import dev.rowpact.ValidRecords;
import dev.rowpact.ValidationOptions;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Decreasing;
import dev.rowpact.annotations.Default;
import dev.rowpact.annotations.Determines;
import dev.rowpact.annotations.Increasing;
import dev.rowpact.annotations.MaxGap;
import dev.rowpact.annotations.Monotonic;
import dev.rowpact.annotations.References;
import dev.rowpact.annotations.Severity;
import dev.rowpact.annotations.Stat;
import dev.rowpact.annotations.Statistic;
import dev.rowpact.annotations.Step;
import dev.rowpact.annotations.Unique;
import dev.rowpact.annotations.WithinMads;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MemoryBudgetTest extends Tables {
    private static final int ROWS = 1200;
    private static final long AMPLE = 1L << 30;

    record Code(String text) implements Comparable<Code> {
        static Code parse(String text) {
            return new Code(text.toUpperCase(Locale.ROOT));
        }

        @Override
        public int compareTo(Code other) {
            return text.compareTo(other.text);
        }
    }

    @DataContract
    @Unique(columns = {"day", "name", "price"})
    @Determines(
            key = "name",
            columns = {"day", "code"})
    record Streamed(
            @Unique Long id,

            @Unique @Statistic(of = Stat.DISTINCT_SHARE, max = 0.01)
            String name,

            @Default("7") @Unique(severity = Severity.WARNING) @Statistic(of = Stat.DISTINCT_COUNT, max = 1)
            int group,

            @Monotonic(by = "group") @Step(value = "P1D", by = "name")
            LocalDate day,

            @Unique @Increasing(by = "group") @Statistic(of = Stat.QUANTILE, quantile = 0.37, max = -1)
            BigDecimal price,

            @Unique
            @MaxGap(
                    value = "9",
                    by = {"name", "group"})
            @Statistic(of = Stat.MEDIAN, max = -1000)
            Double real,

            @Unique @Decreasing(by = "group") Code code) {}

    @DataContract
    record Surveyed(
            @Unique Long id,

            @References(contract = Streamed.class, column = "name")
            String name,

            @References(column = "id") @WithinMads(1) Long group,

            @WithinMads(1) @References(contract = Streamed.class, column = "price")
            BigDecimal price,

            @WithinMads(0.9) Double real,

            @References(contract = Streamed.class, column = "code")
            Code code) {}

    private static final Contract<Streamed> STREAMED = MemoryBudgetTest_StreamedContract.INSTANCE;

    /** Cells in many spellings, with gaps, faults and blank lines. */
    private Source table(int seed) {
        Dice dice = new Dice(seed);
        StringBuilder text = new StringBuilder("id,name,group,day,price,real,code\n");
        for (int row = 0; row < ROWS; row++) {
            text.append(String.join(
                    ",",
                    dice.usually("%d", " %d", "0%d", "%d.0", "", "x").formatted(dice.between(0, ROWS)),
                    dice.usually(
                                    "n%d",
                                    " n%d ",
                                    "\"é,\n%d\"",
                                    "a long name, ".replace(',', ';').repeat(9) + "%d",
                                    "")
                            .formatted(dice.between(0, ROWS / 2)),
                    dice.usually("%d", "").formatted(dice.between(0, ROWS / 4)),
                    dice.usually("2024-03-1%d", " 2024-03-1%d", "").formatted(dice.between(0, 3)),
                    dice.usually("%d.5", "%d.50", "%d1234567.1234560", "%d1234567.123456", "")
                            .formatted(dice.between(0, 300)),
                    dice.usually("%d.25", "-%d.0", "0", "-0.0", "").formatted(dice.between(0, 500)),
                    dice.usually("c%d", "C%d", "").formatted(dice.between(0, ROWS))));
            text.append(dice.usually("\n", "\n\n"));
        }
        return file("table" + seed + ".csv", text.toString().getBytes(UTF_8));
    }

    private void assertSameInAnyBudget(int seed, Function<ValidationOptions, String> run) {
        Dice dice = new Dice(seed);
        String expected = run.apply(ALL.withMemoryBudget(AMPLE));
        for (long budget : List.of(0L, (long) dice.between(20_000, 400_000))) {
            ValidationOptions options = ALL.withMemoryBudget(budget)
                    .withTempFolder(folder)
                    .withBlockRows(dice.between(60, 400))
                    .withThreads(dice.between(1, 3));
            assertThat(run.apply(options)).as("in %d bytes", budget).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aReportIsTheSameInAnyBudgetAndWhetherOrNotSomeoneListens(int seed) {
        Source source = table(seed);
        Report heard = STREAMED.validate(source, ALL.withListener(violation -> {}));

        assertThat(heard.rules())
                .filteredOn(rule -> rule.failed() == 0)
                .extracting(result -> result.rule().id())
                .containsExactly("group.not-null");
        assertThat(STREAMED.validate(source, ALL).toJson()).isEqualTo(heard.toJson());
        assertThat(STREAMED.validate(source, ALL.withKeep(9)).toJson())
                .isEqualTo(STREAMED.validate(source, ALL.withKeep(9).withListener(violation -> {}))
                        .toJson());
        assertSameInAnyBudget(
                seed, options -> STREAMED.validate(source, options).toJson());
    }

    @Test
    void aListenerAndAStopSeeTheSameInAnyBudget() {
        Source source = table(3);
        assertSameInAnyBudget(3, options -> {
            List<String> heard = new ArrayList<>();
            return STREAMED.validate(source, options.withStopAfter(3000).withListener(one -> heard.add(one.toString())))
                            .toJson()
                    + heard;
        });
    }

    @Test
    void theSameRowsAreReadAndSplitInAnyBudget() {
        Source source = table(4);
        Path rejected = folder.resolve("rejected.csv");
        assertSameInAnyBudget(4, options -> {
            try (ValidRecords<Streamed> records = STREAMED.read(source, options.withRejectedOut(rejected))) {
                return records.stream().toList() + records.report().toJson() + Files.readString(rejected);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    @Test
    void referencesAndOutliersAreTheSameInAnyBudget() {
        TableSet tables =
                TableSet.empty().with(STREAMED, table(5)).with(MemoryBudgetTest_SurveyedContract.INSTANCE, table(6));

        assertThat(tables.validate().get(1).rules())
                .allMatch(rule -> rule.failed() > 0 && rule.failed() < rule.checked());
        assertSameInAnyBudget(
                5,
                options -> tables.validate(options).stream().map(Report::toJson).collect(joining()));
    }

    @Test
    void aRunningValidationEndsAsAWholeOneDoesInAnyBudget() {
        Dice dice = new Dice(7);
        List<Streamed> rows = Stream.generate(() -> new Streamed(
                        dice.orNull((long) dice.between(-ROWS, ROWS)),
                        dice.orNull(dice.pick("", "\ud800", "?", "😀") + dice.between(0, 200)),
                        dice.between(0, 300),
                        dice.orNull(LocalDate.ofEpochDay(dice.between(0, 3))),
                        dice.orNull(dice.cents(0, 900)),
                        dice.orNull(dice.quarters(-200, 200)),
                        dice.orNull(new Code("C" + dice.between(0, ROWS)))))
                .limit(ROWS)
                .toList();
        String whole = STREAMED.validate(rows, ALL).toJson();
        assertSameInAnyBudget(7, options -> {
            try (RunningValidation<Streamed> running = STREAMED.startRunning(options)) {
                running.add(rows.subList(0, 500));
                String early = running.report().toJson();
                running.add(rows.subList(500, ROWS));
                assertThat(running.report().toJson()).isEqualTo(whole);
                return early;
            }
        });
    }

    @DataContract
    record Timed(
            int group,
            @Increasing(by = "group", strict = true) LocalTime time,
            @Increasing(by = "group", strict = true) LocalDateTime local,
            @Increasing(by = "group", strict = true) OffsetTime offsetTime,
            @Increasing(by = "group", strict = true) OffsetDateTime offset,
            @Increasing(by = "group", strict = true) ZonedDateTime zoned,
            @Increasing(by = "group", strict = true) Instant instant,
            @Increasing(by = "group", strict = true) Year year,
            @Increasing(by = "group", strict = true) YearMonth month,
            @Increasing(by = "group", strict = true) MonthDay day,
            @Increasing(by = "group", strict = true) Duration duration,
            @Increasing(by = "group", strict = true) UUID uuid,
            @Increasing(by = "group", strict = true) BigInteger whole,
            @Increasing(by = "group", strict = true) BigDecimal decimal,
            @Increasing(by = "group", strict = true) Float real,
            @Increasing(by = "group", strict = true) String text) {}

    @Test
    void aGroupsLastValueComesBackJustAsItWas() {
        ZonedDateTime zoned = ZonedDateTime.parse("2024-10-27T02:30:00.000000007+01:00[Europe/Paris]");
        Timed row = new Timed(
                1,
                LocalTime.MAX,
                LocalDateTime.MIN,
                OffsetTime.MAX,
                zoned.toOffsetDateTime(),
                zoned,
                Instant.MAX,
                Year.of(-5),
                YearMonth.of(12345, 6),
                MonthDay.of(2, 29),
                Duration.ofNanos(-1),
                new UUID(-1, 2),
                BigInteger.TEN.pow(30),
                new BigDecimal("-1.50"),
                0.1f,
                "é");
        Contract<Timed> contract = MemoryBudgetTest_TimedContract.INSTANCE;

        assertThat(messages(contract.validate(List.of(row, row), ALL.withBlockRows(1))))
                .hasSize(15)
                .isEqualTo(messages(contract.validate(List.of(row, row), ALL)));
    }

    @DataContract
    @Unique(columns = {"name", "other"})
    @Determines(
            key = {"name", "other"},
            columns = "n")
    record Named(@Unique String name, String other, int n) {}

    /** "Aa" and "BB" have the same {@code hashCode}, so all these names do. A quadratic search would take many minutes. */
    @ParameterizedTest
    @ValueSource(longs = {1 << 20, 64 << 20})
    void keysThatShareAHashCodeAreToldApart(long budget) {
        int distinct = 1 << 16;
        Stream<Named> rows = IntStream.range(0, distinct + 10)
                .mapToObj(n -> new Named(
                        Integer.toBinaryString(distinct + n % distinct)
                                .replace("0", "Aa")
                                .replace("1", "BB"),
                        "x",
                        n));

        Report report = MemoryBudgetTest_NamedContract.INSTANCE.validate(
                rows, ALL.withMemoryBudget(budget).withThreads(2));

        assertThat(report.violationCount()).isEqualTo(30);
        assertThat(report.invalidRows()).isEqualTo(10);
        assertThat(messages(report).get(0)).endsWith("already appears in row 1");
    }
}
