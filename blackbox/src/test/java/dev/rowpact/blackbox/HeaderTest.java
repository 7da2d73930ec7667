package dev.rowpact.blackbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowpact.Contract;
import dev.rowpact.ReadOptions;
import dev.rowpact.Report;
import dev.rowpact.RuleResult;
import dev.rowpact.Source;
import dev.rowpact.SourceException;
import dev.rowpact.annotations.Between;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.ExtraColumns;
import dev.rowpact.annotations.MayBeAbsent;
import dev.rowpact.annotations.NotNull;
import java.util.List;
import org.junit.jupiter.api.Test;

class HeaderTest extends Tables {
    @DataContract
    record Open(
            @Between(max = 5) int x,
            double temperature,
            @MayBeAbsent @NotNull String note) {}

    @Test
    void aMissingColumnIsOneViolationThatRejectsEveryRowAndHidesNothing() {
        Report report = HeaderTest_OpenContract.INSTANCE.validate(csv("x,temprature\n5,1\n6,1\n"));

        assertThat(places(report)).containsExactly("- temperature missing-column", "2 x between");
        assertThat(messages(report).get(0)).isEqualTo("the column is missing; is \"temprature\" meant for it?");
        assertThat(report.invalidRows()).isEqualTo(2);
        assertThat(report.rules())
                .filteredOn(RuleResult::skipped)
                .extracting(result -> result.rule().id())
                .containsExactly("temperature.not-null", "note.not-null");
        assertThat(records(HeaderTest_OpenContract.INSTANCE, "x,temprature\n5,1\n"))
                .isEmpty();
    }

    @Test
    void anExactNameWinsAndARepeatedOneIsTheFilesFault() {
        assertThat(records(HeaderTest_OpenContract.INSTANCE, "X,x,TEMPERATURE\n9,1,2\n"))
                .containsExactly(new Open(1, 2, null));
        assertThat(places(HeaderTest_OpenContract.INSTANCE, "x,temperature,x\n1,2,3\n"))
                .containsExactly("- x duplicate-column");
        assertThat(records(HeaderTest_OpenContract.INSTANCE, "x,Temperature,TEMPERATURE\n1,2,3\n"))
                .isEmpty();
    }

    @DataContract(extraColumns = ExtraColumns.REJECT, ordered = true)
    record Closed(int a, int b) {}

    @Test
    void extraColumnsAndTheWrongOrderCanBeRejected() {
        assertThat(places(HeaderTest_ClosedContract.INSTANCE, "b,surprise,a\n1,2,3\n"))
                .containsExactly("- b column-order", "- surprise extra-column");
        assertThat(places(HeaderTest_ClosedContract.INSTANCE, "a,b\n1,2\n")).isEmpty();
    }

    @DataContract
    record Town(String city) {}

    @Test
    void aTitleThatIsTheOnlyColumnsNameDoesNotHideTheTableBelowIt() {
        Contract<Town> contract = HeaderTest_TownContract.INSTANCE;
        for (String separator : List.of(",", ";", "\t", "|")) {
            String text = "City\ncity;pop\na;1\n".replace(";", separator);
            assertThat(records(contract, text)).containsExactly(new Town("a"));
            assertThat(contract.validate(csv(text)).notes())
                    .contains("took line 2 as the header, and skipped 1 row above it");
        }
        assertThat(records(contract, "city\na;1\nb;2\n")).containsExactly(new Town("a;1"), new Town("b;2"));
    }

    @Test
    void aValueThatMayBeTheHeaderOfAWiderTableIsRefusedUntilTheUserSays() {
        Contract<Town> contract = HeaderTest_TownContract.INSTANCE;
        assertThatThrownBy(() -> contract.validate(csv("city\ncity;pop\n")))
                .hasMessageContaining("the header is ambiguous");
        Source source = csv("City\nBonn\ncity;pop\na;1\n");
        assertThatThrownBy(() -> contract.validate(source))
                .hasMessageEndingWith("it may be line 1, or line 3 with \";\" as the separator; use --header-line");
        assertThat(contract.validate(source.with(ReadOptions.defaults().withHeaderLine(1)))
                        .rows())
                .isEqualTo(3);
        assertThat(contract.validate(source.with(ReadOptions.defaults().withHeaderLine(3)))
                        .rows())
                .isEqualTo(1);
    }

    @DataContract(byPosition = true)
    record Positional(int a, String b) {}

    @Test
    void byPositionIgnoresTheNames() {
        assertThat(records(HeaderTest_PositionalContract.INSTANCE, "b,a\n1,x\n"))
                .containsExactly(new Positional(1, "x"));
        assertThat(places(HeaderTest_PositionalContract.INSTANCE, "only\n1\n")).containsExactly("- b missing-column");
    }

    @Test
    void aMalformedRowIsOneViolationAndTheRunGoesOn() {
        Report report = HeaderTest_ClosedContract.INSTANCE.validate(csv("a,b\n1\n1,2,3\n\"4\"x,5\n6,\"7\n8,x\n"));

        assertThat(places(report))
                .containsExactly(
                        "1 - malformed-row", "2 - malformed-row", "3 - malformed-row", "4 - malformed-row", "5 b type");
        assertThat(messages(report))
                .startsWith("the row has 1 cell where the table has 2", "the row has 3 cells where the table has 2");
        assertThat(report.violations().get(3).value()).isEqualTo("6,\"7");
    }

    @Test
    void aHeaderAloneIsAValidEmptyTableAndAnythingLessIsAnError() {
        Contract<Closed> contract = HeaderTest_ClosedContract.INSTANCE;

        assertThat(contract.validate(csv("a,b")).toText()).isEqualTo("no violations in 0 rows\n");
        assertThatThrownBy(() -> contract.validate(csv("")))
                .isInstanceOf(SourceException.class)
                .hasMessageEndingWith("data.csv: the file is empty");
        assertThatThrownBy(() -> contract.validate(csv("\n \n"))).hasMessageEndingWith("the file is empty");
        assertThatThrownBy(() -> contract.read(Source.of(folder.resolve("gone.csv"))))
                .hasMessageEndingWith("gone.csv: no such file");
        assertThatThrownBy(() -> contract.validate(Source.of(folder))).hasMessageContaining("a folder");
    }
}
