package dev.rowpact.spark.internal.submit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowpact.Report;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Digits;
import dev.rowpact.annotations.Positive;
import dev.rowpact.spark.LocalSpark;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class JobArgumentsTest {
    @TempDir
    Path folder;

    @DataContract
    record Count(@Positive int n) {}

    private int run(String data, String content, String report) throws IOException {
        return runWith(Count.class.getCanonicalName(), data, content, report);
    }

    private int runWith(String contract, String data, String content, String report, String... more)
            throws IOException {
        assertThat(LocalSpark.SESSION.sparkContext().isStopped()).isFalse();
        Stream<String> usual = Stream.of(
                "--contract",
                contract,
                "--report",
                folder.resolve(report).toString(),
                Files.writeString(folder.resolve(data), content).toString());
        return CommandLine.populateCommand(
                        new JobArguments(),
                        Stream.concat(usual, Stream.of(more)).toArray(String[]::new))
                .call();
    }

    private List<String> reported() throws IOException {
        return Report.load(folder.resolve("report.json")).violations().stream()
                .map(found -> found.row() + " " + found.rule() + " " + found.value())
                .toList();
    }

    @Test
    void anOrderMayDescend() throws IOException {
        runWith(
                Count.class.getCanonicalName(),
                "a.TSV",
                "n\tx\n-1\ta\n5\tb\n0\tc\n",
                "report.json",
                "--order",
                "int(n) DESC");
        assertThat(reported()).containsExactly("2 positive 0", "3 positive -1");
    }

    @DataContract
    record Amount(@Digits(integer = 1, fraction = 20) BigDecimal n) {}

    @Test
    void jsonKeepsItsDigits() throws IOException {
        runWith(
                Amount.class.getCanonicalName(),
                "a.jsonl",
                "{\"n\": \"one\"}\n{\"n\": null}\n{\"n\": 0.100000000000000000001}\n",
                "report.json");
        assertThat(reported()).containsExactly("1 type one", "3 digits 0.100000000000000000001");
    }

    @Test
    void aDocumentsDialectIsFollowed() throws IOException {
        String contract = Files.writeString(folder.resolve("t.yaml"), """
      name: t
      path: a.csv
      dialect: {header: false, delimiter: ";"}
      schema: {fields: [{name: n, type: integer}, {name: m, type: integer}]}
      """).toString();
        runWith(contract, "a.csv", "x;1\n2;3\n", "report.json");
        assertThat(reported()).containsExactly("1 type x");
        assertThatThrownBy(() -> runWith(contract, "a.csv", "1;1\n", "t.yaml")).hasMessageContaining("is an input");
    }

    @Test
    void aRecordIsFoundByItsName() throws IOException {
        assertThat(run("a.jsonl", "{\"n\": 1}\n{\"n\": 0}\n{\"n\": true}\n", "out/report.json"))
                .isOne();
        assertThat(Report.load(folder.resolve("out/report.json")).violations())
                .extracting(found -> found.row() + " " + found.rule())
                .containsExactly("2 positive", "3 type");
        assertThat(run("a.csv", "n\n1\n", "out/report.json")).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"n,other\n1,a\n2\n", "n,other\n1,a,b\n", "n,other\n1,\"a\"b\"\n2,c\n"})
    void aMalformedRowStopsTheJobEvenInAColumnThatNoRuleReads(String csv) {
        assertThatThrownBy(() -> run("a.csv", csv, "report.json"))
                .satisfies(failure -> assertThat(JobArguments.explain(failure)).doesNotContain("\\tat "));
        assertThat(folder.resolve("report.json")).doesNotExist();
    }

    @Test
    void anUnknownRecordGetsTheJobsOwnAdvice() {
        assertThatThrownBy(() -> runWith("no.Such", "a.csv", "n\n1\n", "report.json"))
                .hasMessageContaining("in --jars");
    }

    @Test
    void theReportNeverReplacesTheData() {
        assertThatThrownBy(() -> run("a.csv", "n\n1\n", "a.csv")).hasMessageContaining("is an input");
    }

    @Test
    void theFileOfAMalformedRowIsNamed() {
        assertThatThrownBy(() -> run("a.csv", "n,other\n1,a\n2\n", "report.json"))
                .satisfies(failure -> assertThat(JobArguments.explain(failure)).contains("a.csv: "));
    }
}
