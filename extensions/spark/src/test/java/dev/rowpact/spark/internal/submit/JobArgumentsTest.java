package dev.rowpact.spark.internal.submit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowpact.Report;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Positive;
import dev.rowpact.spark.LocalSpark;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
        assertThat(LocalSpark.SESSION.sparkContext().isStopped()).isFalse();
        return CommandLine.populateCommand(
                        new JobArguments(),
                        "--contract",
                        Count.class.getCanonicalName(),
                        "--report",
                        folder.resolve(report).toString(),
                        Files.writeString(folder.resolve(data), content).toString())
                .call();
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
    void theReportNeverReplacesTheData() {
        assertThatThrownBy(() -> run("a.csv", "n\n1\n", "a.csv")).hasMessageContaining("is an input");
    }
}
