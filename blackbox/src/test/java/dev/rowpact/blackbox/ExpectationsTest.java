package dev.rowpact.blackbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowpact.Contract;
import dev.rowpact.Expectation;
import dev.rowpact.Expectations;
import dev.rowpact.FailedExpectationsError;
import dev.rowpact.Match;
import dev.rowpact.Source;
import dev.rowpact.SourceException;
import dev.rowpact.TableSet;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Positive;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExpectationsTest extends Tables {
    @DataContract
    record Stock(@Positive int count) {}

    private static final Contract<Stock> STOCK = ExpectationsTest_StockContract.INSTANCE;

    private static List<String> details(Expectations checks) {
        return checks.results().stream()
                .map(one -> one.passed() ? "passed" : one.details())
                .toList();
    }

    @Test
    void aFailureIsRecordedWithItsPlaceAndTheChecksGoOn() {
        Expectations checks = new Expectations();
        int line = new Throwable().getStackTrace()[0].getLineNumber();
        assertThat(checks.expect(false, "stock\u001b is left")).isFalse();
        List.of(1).forEach(one -> checks.expect(one == 1, "one is one"));

        String place = " in aFailureIsRecordedWithItsPlaceAndTheChecksGoOn)\n";
        assertThat(checks)
                .hasToString("1. FAILED: stock\\u001b is left (ExpectationsTest.java:" + (line + 1) + place
                        + "2. passed: one is one (ExpectationsTest.java:" + (line + 2) + place
                        + "1 of 2 checks failed");
    }

    @Test
    void withoutAMessageACheckQuotesItsSource() {
        Expectations checks = new Expectations();
        int stock = 3;
        checks.expect(stock > 4);
        checks.expect(stock > 5 // the first half
                && stock < 9);

        assertThat(checks.results())
                .extracting(Expectation::name)
                .containsExactly(
                        "checks.expect(stock > 4);", "checks.expect(stock > 5 // the first half && stock < 9);");
    }

    @Test
    void closingThrowsOnceForFailuresThatNobodyWasToldOf() {
        assertThatThrownBy(() -> {
                    try (Expectations checks = new Expectations()) {
                        checks.expect(false, "first");
                        checks.expect(true, "second");
                        checks.check("third", () -> Integer.parseInt("x"));
                    }
                })
                .isInstanceOfSatisfying(FailedExpectationsError.class, error -> {
                    assertThat(error.failures()).extracting(Expectation::number).containsExactly(1, 3);
                    assertThat(error.getSuppressed())
                            .hasOnlyElementsOfType(NumberFormatException.class)
                            .hasSize(1);
                })
                .hasMessageStartingWith("2 of 3 checks failed\n1. FAILED: first");

        assertThatThrownBy(() -> {
                    try (Expectations checks = new Expectations()) {
                        checks.expect(false, "only");
                        checks.orThrow();
                    }
                })
                .isInstanceOf(FailedExpectationsError.class)
                .hasNoSuppressedExceptions();
    }

    @Test
    void printingTellsOfTheFailuresSoFarAndNoOthers() {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        Expectations told = new Expectations();
        told.expect(false, "early");
        assertThat(told.print(new PrintStream(printed, true, UTF_8))).isFalse();
        told.close();
        assertThat(printed.toString(UTF_8)).startsWith("1. FAILED: early");
        assertThatThrownBy(() -> told.expect(false, "late")).isInstanceOf(IllegalStateException.class);

        Expectations untold = new Expectations();
        untold.print(new PrintStream(printed, true, UTF_8));
        untold.expect(false, "late");
        assertThatThrownBy(untold::close).isInstanceOf(FailedExpectationsError.class);
    }

    @Test
    void aNamedCheckFailsOnWhatItThrowsOrReturns() {
        Expectations checks = new Expectations();
        checks.check("quiet", () -> {});
        checks.check("asserts", () -> {
            throw new AssertionError("no");
        });
        checks.check("false", () -> "a".isEmpty());
        checks.check("report", () -> STOCK.validateRow(new Stock(0)));
        checks.check(
                "reports",
                () -> TableSet.empty().with(STOCK, List.of(new Stock(0))).validate());
        checks.check("value", () -> 7);

        String report = "row 1: count: 0 is not positive\n1 violation in 1 of 1 row";
        assertThat(details(checks))
                .containsExactly("passed", "threw AssertionError: no", "returned false", report, report, "passed");
    }

    @Test
    void aReportOrAContractIsOneMoreCheck() {
        Expectations checks = new Expectations();
        checks.expect(STOCK, List.of(new Stock(1)));
        checks.expect(STOCK.validate(csv("count\n-1\n")));
        checks.expect(STOCK, Source.of(folder.resolve("absent.csv")));

        assertThat(checks.results()).extracting(Expectation::passed).containsExactly(true, false, false);
        assertThat(checks.results().get(0).name()).isEqualTo("the records keep the contract Stock");
        assertThat(checks.results().get(2).thrown()).isInstanceOf(SourceException.class);
    }

    @Test
    void checksFromManyThreadsAreAllKept() {
        Expectations checks = new Expectations();
        IntStream.range(0, 2_000).parallel().forEach(i -> checks.expect(i % 2 == 0, "even"));

        assertThatThrownBy(checks::close)
                .hasMessageStartingWith("1,000 of 2,000 checks failed")
                .hasMessageEndingWith("and 900 more");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "town_name,n\nUlm,1\nBonn,2\n,3\n",
                "Towns\n\ntown_name;n\nUlm;1\nBonn;2\n;3\n",
                "{\"town_name\":\"Ulm\"}\n{\"town_name\":\"Bonn\"}\n{\"n\":3}\n"
            })
    void quickChecksNeedNoRecord(String text) {
        Expectations checks = new Expectations();
        checks.about(file("towns.txt", text.getBytes(UTF_8)))
                .hasShape(3, 2)
                .hasShape(2, 3)
                .hasRows(4, 9)
                .hasColumns(Match.EXACTLY, "townName", "n")
                .hasColumns(Match.ALL, "n", "m")
                .hasColumns(Match.ANY, "n", "m")
                .hasColumns(Match.NONE, "m", "N")
                .hasValues("townName", Match.EXACTLY, "Bonn", "Ulm")
                .hasValues("townName", Match.EXACTLY, "Ulm", "Kiel")
                .hasValues("n", Match.ALL, "3")
                .hasValues("townName", Match.ANY, "Kiel")
                .hasValues("townName", Match.NONE, "Kiel")
                .hasValues("twon_name", Match.NONE, "Kiel");

        assertThat(details(checks))
                .containsExactly(
                        "passed",
                        "it has 3 rows and 2 columns",
                        "it has 3 rows",
                        "passed",
                        "it lacks \"m\"",
                        "passed",
                        "it has \"N\"",
                        "passed",
                        "it lacks \"Kiel\"; it also has \"Bonn\"",
                        "passed",
                        "it lacks \"Kiel\"",
                        "passed",
                        "the column is missing. Did you mean \"town_name\"?");
    }

    @Test
    void whatCannotBeReadWholePassesNoQuickCheck() {
        Expectations checks = new Expectations();
        checks.about(csv("a,b\n1,2\n1,2\nKiel\n"))
                .hasValues("a", Match.NONE, "Kiel")
                .hasShape(3, 2);
        checks.about(file("twice.csv", "a,a\n1,Kiel\n".getBytes(UTF_8))).hasValues("a", Match.NONE, "Kiel");
        checks.about(file("list.jsonl", "{\"a\":[\"Kiel\"]}\n".getBytes(UTF_8))).hasValues("a", Match.NONE, "Kiel");
        checks.about(Source.of(new StringReader("a\nKiel\n"), "once.csv")).hasValues("a", Match.NONE, "Kiel");

        assertThat(checks.results()).hasSize(5).noneMatch(Expectation::passed);
        assertThat(details(checks).get(0)).endsWith(":4: the row has 1 cell where the table has 2");
        assertThatThrownBy(() -> checks.about(csv("a\n")).hasColumns(Match.ALL))
                .hasMessage("ALL of nothing checks nothing");
    }
}
