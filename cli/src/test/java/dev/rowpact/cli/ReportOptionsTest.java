package dev.rowpact.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowpact.Progress;
import dev.rowpact.Source;
import dev.rowpact.ValidationOptions;
import dev.rowpact.cli.contracts.ContractCache;
import dev.rowpact.cli.contracts.ContractLoader;
import dev.rowpact.documents.LoadOptions;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ReportOptionsTest extends Commands {
    private Path contract;
    private Path dirty;

    @BeforeEach
    void writeFiles() throws IOException {
        contract = write(
                "T.java",
                IMPORTS
                        + "@DataContract record T(@Between(max = 5) int n) { @Check static boolean odd(int n) { if (n == 13) throw new IllegalArgumentException(\"unlucky \\033[2J\"); return true; } }");
        dirty = write("dirty.csv", "n\n" + "678\n".repeat(60));
    }

    @Test
    void theOutputsExtensionPicksTheFormatUnlessOneIsGiven() {
        assertThat(validate(contract, "-o", folder.resolve("r.xml"), dirty)).isEqualTo(new Result(1, "", ""));
        assertThat(folder.resolve("r.xml")).content().contains("<failure");
        validate(contract, "-o", folder.resolve("r.xml"), "--format", "csv", dirty);
        assertThat(folder.resolve("r.xml")).content().startsWith("source,row,");
        assertThat(validate(contract, "-o", folder.resolve("r.pdf"), dirty).err())
                .contains("give --format");
    }

    @Test
    void theOutputIsNeverAnInputOrAnotherOutput() throws IOException {
        for (Path input : List.of(dirty, contract, Files.createSymbolicLink(folder.resolve("link.csv"), dirty))) {
            assertThat(validate(contract, "--format", "csv", "-o", input, dirty).err())
                    .endsWith("an output may never be an input\n");
        }
        Path both = folder.resolve("both.csv");
        assertThat(validate(contract, "-o", both, "--rejected-out", both, dirty).err())
                .endsWith("each output needs a file of its own\n");
        assertThat(run("report", dirty, "-o", dirty).err()).endsWith("an output may never be an input\n");
    }

    @Test
    void aSavedReportRendersAsTheRunWouldHaveWithItsVerdict() throws IOException {
        Path saved = folder.resolve("saved.json");
        validate(contract, "-o", saved, dirty, write("clean.csv", "n\n1\n"));
        standardInput = Files.readString(saved);

        for (String format : List.of("text", "json", "junit", "csv")) {
            Result direct = validate(contract, "--format", format, dirty, folder.resolve("clean.csv"));
            assertThat(direct.status()).isEqualTo(1);
            assertThat(run("report", saved, "--format", format)).isEqualTo(direct);
            assertThat(run("report", "-", "--format", format)).isEqualTo(direct);
        }
    }

    @Test
    void aPageHasStatisticsAndRejectedRowsUnlessToldOtherwise() throws IOException {
        Path saved = folder.resolve("saved.json");
        validate(contract, "--stats", "--keep-rows", 20, "-o", saved, dirty);
        Result page = validate(contract, "--format", "html", dirty);

        assertThat(page.out()).containsIgnoringCase("<!doctype html>");
        assertThat(run("report", saved, "--format", "html")).isEqualTo(page);
        validate(contract, "-o", saved, dirty);
        assertThat(run("report", saved, "--format", "html"))
                .isNotEqualTo(page)
                .isEqualTo(validate(contract, "--format", "html", "--no-stats", "--keep-rows", 0, dirty));
    }

    @Test
    void aContractIsExportedAsAPageButNeverOverItself() {
        assertThat(run("export", "--contract", contract, "--to", "html").out()).contains("</html>", "at most 5");
        assertThat(run("export", "--contract", contract, "--to", "html", "-o", contract)
                        .err())
                .endsWith("an output may never be an input\n");
    }

    @Test
    void aNewerReportGetsOneMessage() throws IOException {
        Result result = run("report", write("new.json", "{\"formatVersion\": 2}"));

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err())
                .contains("new.json", "formatVersion 2", "newer")
                .hasLineCount(1);
    }

    @Test
    void theOptionsChooseHowMuchIsShown() {
        assertThat(validate(contract, "--detail", "verdict", dirty))
                .isEqualTo(new Result(1, "60 violations in 60 of 60 rows\n", ""));
        assertThat(validate(contract, dirty).out()).doesNotContain("dirty.csv:61:");
        assertThat(validate(contract, "--detail", "full", dirty).out()).contains("dirty.csv:61:", "settings:");
        assertThat(validate(contract, "--keep", "all", dirty).out()).contains("dirty.csv:61:");
        assertThat(validate(contract, "--keep-rows", 1, dirty).out()).contains("rejected row");
        assertThat(validate(contract, "--keep-rows", 1, "--hide-values", dirty)
                        .out()
                        .replace(folder.toString(), ""))
                .contains("60 violations")
                .doesNotContain("678");
    }

    @Test
    void aCsvThatLacksViolationsSaysSoOnStandardError() {
        assertThat(validate(contract, "--format", "csv", "--keep", 2, dirty).err())
                .contains("the CSV has 2 of 60 violations");
        assertThat(validate(contract, "--format", "csv", "--detail", "counts", dirty)
                        .status())
                .isEqualTo(2);
    }

    @Test
    void rethrowShowsTheStackTraceOfTheContractsCodeAlone() throws IOException {
        Result result = validate(contract, "--rethrow", write("13.csv", "n\n13\n"));

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("IllegalArgumentException: unlucky \\u001b[2J", "T.odd(T.java:1)");
        assertThat(validate(contract, "--rethrow", folder.resolve("gone.csv")).err())
                .isEqualTo("rowpact: gone.csv: no such file\n");
    }

    @Test
    void colourIsForATerminalThatWelcomesIt() {
        assertThat(validate(contract, "--color", "always", dirty).out()).contains("\033[");
        terminal = Terminal.of("12", Map.of("NO_COLOR", ""));
        assertThat(validate(contract, dirty).out()).contains("\033[");
        assertThat(validate(contract, "--color", "never", dirty).out()).doesNotContain("\033");
        validate(contract, "-o", folder.resolve("r.txt"), dirty);
        assertThat(folder.resolve("r.txt")).content().doesNotContain("\033");
        for (Terminal plain : List.of(
                Terminal.of("2", Map.of()),
                Terminal.of("12", Map.of("NO_COLOR", "1")),
                Terminal.of("12", Map.of("TERM", "dumb")))) {
            terminal = plain;
            assertThat(validate(contract, dirty).out()).doesNotContain("\033");
        }
    }

    @Test
    void aClosedPipeKeepsTheVerdictButAFullDiskIsAnError() throws IOException {
        Pipe pipe = Pipe.open();
        try (Pipe.SinkChannel sink = pipe.sink()) {
            pipe.source().close();
            assertThat(runInto(
                            Channels.newWriter(sink, UTF_8),
                            "validate",
                            "--contract",
                            contract,
                            "--format",
                            "json",
                            dirty))
                    .extracting(Result::status, Result::err)
                    .containsExactly(1, "");
        }
        Writer full = new FilterWriter(new StringWriter()) {
            @Override
            public void flush() throws IOException {
                throw new IOException("No space left on device");
            }
        };
        assertThat(runInto(full, "validate", "--contract", contract, dirty))
                .extracting(Result::status, Result::err)
                .containsExactly(2, "rowpact: cannot write to standard output: No space left on device\n");
    }

    @Test
    void theProgressBarWaitsUntilARunIsLongAndErasesItself() throws IOException {
        List<Progress> seen = new ArrayList<>();
        new ContractLoader("", new ContractCache(folder.resolve("cache")))
                .load(contract.toString(), LoadOptions::defaults)
                .validate(Source.of(dirty), ValidationOptions.defaults().withProgress(seen::add));
        StringWriter screen = new StringWriter();
        AtomicLong nanos = new AtomicLong();

        try (ProgressBar bar = new ProgressBar(new PrintWriter(screen), nanos::get)) {
            bar.show("a.csv", seen.get(0));
            assertThat(screen.toString()).isEmpty();
            nanos.set(1_000_000_000);
            bar.show("a\007.csv", seen.get(seen.size() - 1));
        }
        assertThat(screen.toString())
                .contains("a\\u0007.csv [####################] 100% 60 rows")
                .endsWith("\r\033[K");
    }

    @Test
    void greatExpectationsResultsListEveryValueInFullAndComeFromASavedReportToo() throws IOException {
        Path many = write("many.csv", "n\n" + "6\n".repeat(10_001));
        Path saved = folder.resolve("r.json");
        validate(contract, "-o", saved, many);

        assertThat(validate(contract, "--format", "gx", "--detail", "full", many)
                        .out())
                .contains("\"unexpected_index_list\"")
                .doesNotContain("rowpact_incomplete");
        assertThat(run("report", saved, "--format", "gx", "--detail", "full").out())
                .contains("unexpected_index_list are left out: the report kept 10,000 of 10,001 violations");
        assertThat(run("report", saved, "--format", "gx", "--detail", "verdict").out())
                .contains("expect_column_values_to_be_between")
                .doesNotContain("unexpected_count");
    }
}
