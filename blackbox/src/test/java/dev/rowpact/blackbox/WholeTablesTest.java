package dev.rowpact.blackbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowpact.Contract;
import dev.rowpact.Report;
import dev.rowpact.RuleResult;
import dev.rowpact.RunningValidation;
import dev.rowpact.Source;
import dev.rowpact.TableSet;
import dev.rowpact.Violation;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Increasing;
import dev.rowpact.annotations.PrimaryKey;
import dev.rowpact.annotations.References;
import dev.rowpact.annotations.RowCount;
import dev.rowpact.annotations.Stat;
import dev.rowpact.annotations.Statistic;
import dev.rowpact.annotations.Unique;
import dev.rowpact.annotations.WithinMads;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class WholeTablesTest extends Tables {
    @DataContract
    @PrimaryKey({"country", "number"})
    record Store(
            String country,
            int number,

            @References(contract = Clerk.class, column = "id")
            Long manager) {}

    @DataContract
    @References(
            contract = Store.class,
            from = {"store", "country"},
            column = {"number", "country"})
    record Clerk(@Unique long id, String country, Integer store) {}

    @Test
    void tablesMayReferToEachOtherAndOneThatIsNotSuppliedIsAnError() {
        Source clerks = csv("id,country,store\n1,DE,1\n2,FR,1\n3,,9\n");
        List<Store> stores = List.of(new Store("DE", 1, 3L), new Store("FR", 2, 4L));
        TableSet tables = TableSet.empty()
                .with(WholeTablesTest_ClerkContract.INSTANCE, clerks)
                .with(WholeTablesTest_StoreContract.INSTANCE, stores);

        assertThat(tables.validate())
                .extracting(Tables::messages)
                .containsExactly(
                        List.of("(1, \"FR\") is not in Store (number, country)"), List.of("4 is not in Clerk.id"));
        assertThat(tables.validate(ALL.withRowLimit(1)).get(1).rules())
                .filteredOn(RuleResult::skipped)
                .extracting(result -> result.rule().id())
                .containsExactly("manager.references");
        TableSet overwriting = tables.with(
                READINGS, Source.of(new StringReader("x\n"), "other"), ALL.withValidOut(folder.resolve("data.csv")));
        assertThatThrownBy(overwriting::validate).hasMessageEndingWith("an output may never be an input");
        assertThatThrownBy(() -> WholeTablesTest_ClerkContract.INSTANCE.validate(clerks))
                .hasMessageContaining("whose table was not supplied");
    }

    @DataContract
    @RowCount(min = 5)
    record Reading(
            @WithinMads(3) @Statistic(of = Stat.STD_DEV, max = 1)
            long x) {}

    private static final Contract<Reading> READINGS = WholeTablesTest_ReadingContract.INSTANCE;

    @Test
    void aRowThatOnlyTheWholeColumnCanJudgeGoesToTheRightOutputFromASourceThatIsReadOnce() throws IOException {
        String rows = "x\n900\n" + "10\n11\n12\n".repeat(400_000);
        Report report = READINGS.validate(
                Source.of(new StringReader(rows), "once"),
                ALL.withThreads(2).withValidOut(folder.resolve("v.csv")).withRejectedOut(folder.resolve("r.csv")));

        assertThat(places(report)).containsExactly("- x statistic", "1 x within-mads");
        assertThat(Files.readString(folder.resolve("v.csv")).equals(rows.replace("900\n", "")))
                .isTrue();
        assertThat(Files.readAllLines(folder.resolve("r.csv")))
                .element(1)
                .asString()
                .startsWith("900,1,2,");
        assertThat(records(READINGS, "x\n900\n10\n11\n12\n"))
                .extracting(Reading::x)
                .containsExactly(10L, 11L, 12L);
    }

    @Test
    void statisticsStayExactFarFromZero() {
        List<Reading> readings = LongStream.of(1, 1, 2, 3, 3)
                .mapToObj(below -> new Reading(Long.MAX_VALUE - below))
                .toList();

        assertThat(READINGS.validate(readings).violations()).isEmpty();
    }

    @Test
    void rulesOfTheWholeTableAreSkippedOnAPartOfIt() {
        for (Report report : List.of(
                READINGS.validate(csv("x\n900\n10\n11\n12\n13\n"), ALL.withRowLimit(4)),
                READINGS.validateRow(new Reading(1)))) {
            assertThat(report.violations()).isEmpty();
            assertThat(report.rules()).filteredOn(RuleResult::skipped).hasSize(3);
        }
    }

    @DataContract
    @RowCount(max = 3)
    record Event(@Unique @Increasing int id) {}

    @Test
    void orderAndKeysHoldAcrossChunks() {
        List<Violation> heard = new ArrayList<>();
        RunningValidation<Event> running =
                WholeTablesTest_EventContract.INSTANCE.startRunning(ALL.withListener(heard::add));

        assertThat(running.add(List.of(new Event(1), new Event(5))).isValid()).isTrue();
        assertThat(running.report().isValid()).isTrue();
        assertThat(places(running.add(List.of(new Event(1), new Event(6)))))
                .containsExactly("3 id unique", "3 id increasing");
        assertThat(places(running.report())).containsExactly("- - row-count", "3 id unique", "3 id increasing");
        assertThat(heard).hasSize(2);
        assertThatThrownBy(() -> READINGS.startRunning(ALL)).hasMessageContaining("x.within-mads");
    }
}
