package dev.rowpact.blackbox;

import static dev.rowpact.blackbox.RunsTest_SaleContract.*;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.rowpact.Report;
import dev.rowpact.Source;
import dev.rowpact.SourceException;
import dev.rowpact.ValidRecords;
import dev.rowpact.ValidationOptions;
import dev.rowpact.Violation;
import dev.rowpact.annotations.Between;
import dev.rowpact.annotations.Check;
import dev.rowpact.annotations.Compare;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Default;
import dev.rowpact.annotations.GreaterThan;
import dev.rowpact.annotations.Matches;
import dev.rowpact.annotations.NotNull;
import dev.rowpact.annotations.Unique;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunsTest extends Tables {
    @DataContract
    @Compare("paid <= amount")
    @Unique(columns = {"shop", "amount"})
    record Sale(
            @Unique long id,
            @NotNull @Matches("s\\d+") String shop,
            @Between(min = 1, max = 900) int amount,
            @GreaterThan(0) Double paid) {
        @Check
        static boolean notSeven(double paid) {
            return paid != 7;
        }
    }

    private static List<Sale> sales(int count) {
        Random random = new Random(8);
        return Stream.generate(() -> new Sale(
                        random.nextInt(count * 8),
                        random.nextInt(50) == 0 ? null : (random.nextInt(50) == 0 ? "x" : "s") + random.nextInt(200),
                        random.nextInt(920),
                        random.nextBoolean() ? null : (double) random.nextInt(60)))
                .limit(count)
                .toList();
    }

    private Source fileOf(List<Sale> sales) {
        return csv(sales.stream()
                .map(s -> s.id() + "," + Objects.toString(s.shop(), "") + "," + s.amount() + ","
                        + Objects.toString(s.paid(), "") + "\n")
                .collect(joining("", "id,shop,amount,paid\n", "")));
    }

    /** The contract's rules, written out plainly. */
    private static List<String> expectedPlaces(List<Sale> sales) {
        List<String> places = new ArrayList<>();
        Set<Object> keys = new HashSet<>();
        for (int i = 0; i < sales.size(); i++) {
            Sale s = sales.get(i);
            Map<String, Boolean> broken = new LinkedHashMap<>();
            broken.put("id unique", !keys.add(s.id()));
            broken.put("shop not-null", s.shop() == null);
            broken.put("shop matches", s.shop() != null && !s.shop().startsWith("s"));
            broken.put("shop unique", s.shop() != null && !keys.add(List.of(s.shop(), s.amount())));
            broken.put("amount between", s.amount() < 1 || s.amount() > 900);
            broken.put("paid greater-than", s.paid() != null && s.paid() <= 0);
            broken.put("paid compare", s.paid() != null && s.paid() > s.amount());
            broken.put("paid not-seven", s.paid() != null && s.paid() == 7);
            String row = (i + 1) + " ";
            broken.forEach((rule, fails) -> places.addAll(fails ? List.of(row + rule) : List.of()));
        }
        return places;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void recordsStreamsAndFilesMeanTheSameOnAnyNumberOfThreads(int threads) {
        List<Sale> sales = sales(50_000);
        ValidationOptions options = ALL.withThreads(threads);
        Report ofFile = INSTANCE.validate(fileOf(sales), options);
        Report ofList = INSTANCE.validate(sales, options);

        assertThat(places(ofFile)).isEqualTo(expectedPlaces(sales)).isEqualTo(places(ofList));
        assertThat(messages(ofList)).isEqualTo(messages(ofFile));
        assertThat(ofList.rules().toString()).isEqualTo(ofFile.rules().toString());
        assertThat(INSTANCE.validate(sales.stream(), options).toJson()).isEqualTo(ofList.toJson());
    }

    @Test
    void oneRecordIsJudgedByItsCellAndRowRules() {
        for (Sale sale : sales(500)) {
            List<String> expected = expectedPlaces(List.of(sale));
            assertThat(places(INSTANCE.validateRow(sale))).isEqualTo(expected);
            assertThat(INSTANCE.isValid(sale)).isEqualTo(expected.isEmpty());
        }
    }

    @Test
    void readingGivesExactlyTheRowsWithoutViolationsAndThenTheReport() {
        List<Sale> sales = sales(20_000);
        Set<Integer> rejected = expectedPlaces(sales).stream()
                .map(place -> Integer.parseInt(place.split(" ", -1)[0]) - 1)
                .collect(Collectors.toSet());

        try (ValidRecords<Sale> records = INSTANCE.read(fileOf(sales))) {
            assertThat(records.stream().toList())
                    .isEqualTo(IntStream.range(0, sales.size())
                            .filter(i -> !rejected.contains(i))
                            .mapToObj(sales::get)
                            .toList());
            assertThat(records.report().invalidRows()).isEqualTo(rejected.size());
            assertThatThrownBy(records::iterator).isInstanceOf(IllegalStateException.class);
        }
    }

    @Test
    void readingIsLazyAndAReportAfterAnEarlyCloseSaysThatItIsIncomplete() {
        Source source = fileOf(sales(60_000));
        ValidRecords<Sale> closedEarly = INSTANCE.read(source);
        try (Stream<Sale> stream = closedEarly.stream()) {
            assertThat(stream.findFirst()).isPresent();
        }
        assertThat(closedEarly.report().isComplete()).isFalse();
        assertThat(closedEarly.report().rows()).isBetween(1L, 20_000L);

        try (ValidRecords<Sale> records = INSTANCE.read(source)) {
            assertThat(records.iterator().next()).isNotNull();
            assertThat(records.report().rows()).isEqualTo(60_000);
        }
    }

    @Test
    void countsStayExactAndTheListenerHearsAllWhenFewAreKept() {
        List<Sale> sales = sales(20_000);
        List<Violation> heard = new ArrayList<>();
        Report report = INSTANCE.validate(
                sales, ALL.withKeep(2).withListener(heard::add).withThreads(2));

        assertThat(report.violationCount()).isEqualTo(expectedPlaces(sales).size());
        assertThat(report.isTruncated()).isTrue();
        assertThat(heard).isEqualTo(INSTANCE.validate(sales, ALL).violations());
        assertThat(report.violations(AMOUNT))
                .isEqualTo(heard.stream()
                        .filter(v -> v.rule().equals("between"))
                        .limit(2)
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void aRunThatStopsReportsWhatAShorterTableWould(int threads) {
        List<Sale> sales = sales(30_000);
        int row = Integer.parseInt(expectedPlaces(sales).get(2_999).split(" ", -1)[0]);
        Report shorter = INSTANCE.validate(sales.subList(0, row), ALL);

        for (ValidationOptions options : List.of(
                ALL.withStopAfter(3_000).withThreads(threads),
                ALL.withRowLimit(row).withThreads(threads))) {
            for (Report report :
                    List.of(INSTANCE.validate(sales, options), INSTANCE.validate(fileOf(sales), options))) {
                assertThat(report.isComplete()).isFalse();
                assertThat(report.rows()).isEqualTo(row);
                assertThat(places(report)).isEqualTo(places(shorter));
                assertThat(report.rules().toString()).isEqualTo(shorter.rules().toString());
            }
            assertThat(INSTANCE.validate(fileOf(sales.subList(0, row)), options).isComplete())
                    .isTrue();
        }
    }

    @DataContract
    record Id(
            @Unique @Default("7") long id, @Between(max = 5) int n) {}

    @Test
    void duplicatesThatAreFoundAtTheEndAreReportedAsThoseFoundAtOnce() {
        Source source = csv(
                "id,n,text\n-5,1,\"two\nlines\"\n007,9,\n\n-5,9,\n,1,\n 7.0,1,\n0,1,\n-0,1,\n-9223372036854775808,1,\n-9223372036854775808,1,\n");
        Report late = RunsTest_IdContract.INSTANCE.validate(source, ALL);

        assertThat(late.violations())
                .filteredOn(v -> v.rule().equals("unique"))
                .extracting(Violation::line, Violation::value, Violation::message)
                .containsExactly(
                        tuple(6L, "-5", "-5 already appears in row 1"),
                        tuple(7L, "", "7 already appears in row 2"),
                        tuple(8L, " 7.0", "7.0 already appears in row 2"),
                        tuple(10L, "-0", "-0 already appears in row 6"),
                        tuple(12L, "-9223372036854775808", "-9223372036854775808 already appears in row 8"));
        // A listener makes the run find them at once.
        for (ValidationOptions options : List.of(ALL, ALL.withKeep(2), ALL.withRowLimit(4))) {
            assertThat(RunsTest_IdContract.INSTANCE.validate(source, options).toJson())
                    .isEqualTo(RunsTest_IdContract.INSTANCE
                            .validate(source, options.withListener(violation -> {}))
                            .toJson());
        }
    }

    @Test
    void moreIntegerKeysThanTheHeapCouldHoldGiveExactCounts() {
        Stream<Id> ids = LongStream.range(0, 15_000_000)
                .mapToObj(i -> new Id(i % 14_000_000 * 1_000_003, i % 1_000_000 == 0 ? 9 : 1));
        Report report = RunsTest_IdContract.INSTANCE.validate(ids, ALL.withKeep(1));

        assertThat(List.of(report.violationCount(), report.invalidRows())).containsExactly(1_000_015L, 1_000_014L);
        assertThat(messages(report)).containsExactly("9 is not at most 5", "0 already appears in row 1");
    }

    @Test
    void aSubsetOfColumnsSkipsTheOtherRulesAndSaysSo() {
        Report report = INSTANCE.validate(csv("amount,paid\n0,bad\n"), ALL.withColumns(AMOUNT));

        assertThat(places(report)).containsExactly("1 amount between");
        assertThat(report.notes()).containsExactly("checked only amount");
        assertThat(report.rules()).filteredOn(result -> !result.skipped()).hasSize(2);
        assertThat(places(INSTANCE.validate(List.of(new Sale(1, null, 0, 7.0)), ALL.withColumns(AMOUNT))))
                .containsExactly("1 amount between");
    }

    @Test
    void anotherContractsColumnIsRefused() {
        Report report = INSTANCE.validate(List.of());

        assertThatThrownBy(() -> report.violations(HeaderTest_OpenContract.X))
                .hasMessage("Open.x is not a column of this contract, Sale");
        assertThatThrownBy(() -> INSTANCE.validate(List.of(), ALL.withColumns(HeaderTest_OpenContract.X)))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void filesStreamsAndThreadsAreReleasedOnEveryPath() throws IOException {
        Source source = fileOf(sales(40_000));
        ValidationOptions failing = ALL.withThreads(3).withListener(violation -> {
            if (violation.row() > 20_000) {
                throw new ArithmeticException();
            }
        });
        AtomicBoolean closed = new AtomicBoolean();

        assertThatThrownBy(() -> INSTANCE.validate(sales(30_000).stream().onClose(() -> closed.set(true)), failing))
                .isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> INSTANCE.validate(source, failing)).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> INSTANCE.read(source, failing).report()).isInstanceOf(ArithmeticException.class);
        assertThat(INSTANCE.validate(source, ALL.withStopAfter(1)).isValid()).isFalse();
        assertThatThrownBy(() -> INSTANCE.validate(file("empty.csv", new byte[0])))
                .isInstanceOf(SourceException.class);

        assertThat(closed).isTrue();
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().startsWith("rowpact-"));
        org.junit.jupiter.api.Assumptions.assumeTrue(
                Files.isDirectory(Path.of("/proc/self/fd")), "open files cannot be listed here");
        for (File descriptor : requireNonNull(new File("/proc/self/fd").listFiles())) {
            assertThat(descriptor.getCanonicalPath()).doesNotStartWith(folder.toString());
        }
    }
}
