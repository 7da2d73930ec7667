package dev.rowpact.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ValidateCommandTest extends Commands {
    private Path contract;
    private Path dirty;

    @BeforeEach
    void writeFiles() throws IOException {
        contract = write("T.java", IMPORTS + "@DataContract record T(@Between(max = 5) int n, @NotNull String s) {}");
        dirty = write("dirty.csv", "n,s\n6,\n7,a\n1,b\n");
    }

    @Test
    void theStatusSaysValidOrViolatedAndTheReportGoesToStandardOutput() throws IOException {
        assertThat(validate(contract, write("clean.csv", "n,s\n1,a\n")))
                .isEqualTo(new Result(0, "no violations in 1 row\n", ""));
        assertThat(validate(contract, dirty)).isEqualTo(new Result(1, """
                dirty.csv:2: n: 6 is not at most 5
                dirty.csv:2: s: a value is required
                dirty.csv:3: n: 7 is not at most 5
                3 violations in 2 of 3 rows
                """, ""));
    }

    @Test
    void theOptionsReachTheRun() {
        assertThat(validate(contract, "--keep", 1, dirty).out())
                .contains("and 1 more, not listed")
                .doesNotContain("7 is");
        assertThat(validate(contract, "--stop-after", 1, dirty).out()).endsWith("2 violations in 1 of 1 row\n");
        assertThat(validate(contract, "--row-limit", 2, "--columns", "s", dirty).out())
                .endsWith("1 violation in 1 of 2 rows\n");
    }

    @Test
    void statisticsAreReportedOnlyOnRequest() {
        assertThat(validate(contract, "--stats", "--format", "json", dirty).out())
                .contains("\"distinct\"");
        assertThat(validate(contract, "--format", "json", dirty).out()).doesNotContain("\"distinct\"");
    }

    @Test
    void theMemoryBudgetAndTheTemporaryFolderAreChecked() {
        assertThat(validate(contract, "--memory-budget", "1K", "--temp-folder", folder, dirty))
                .isEqualTo(validate(contract, dirty));
        assertThat(validate(contract, "--memory-budget", "lots", dirty).err())
                .isEqualTo("rowpact: --memory-budget takes a size such as 64m or 2g, not \"lots\"\n");
        assertThat(validate(contract, "--temp-folder", folder.resolve("gone"), dirty))
                .isEqualTo(new Result(2, "", "rowpact: there is no folder gone for temporary files\n"));
    }

    @Test
    void severalFilesGiveOneJsonDocumentAndOneVerdict() throws IOException {
        Result result = validate(contract, "--format", "json", write("clean.csv", "n,s\n1,a\n"), dirty);
        JsonNode json = new ObjectMapper().readTree(result.out());

        assertThat(result.status()).isEqualTo(1);
        assertThat(json.get("valid").asBoolean()).isFalse();
        assertThat(json.get("reports").findValuesAsText("source")).containsExactly("clean.csv", "dirty.csv");
    }

    @Test
    void whatCannotRunGivesStatusTwoAndOneMessage() {
        assertThat(validate(contract, folder.resolve("gone.csv")))
                .isEqualTo(new Result(2, "", "rowpact: gone.csv: no such file\n"));
        assertThat(validate(folder.resolve("Gone.java"), dirty))
                .isEqualTo(new Result(2, "", "rowpact: Gone.java: no such file\n"));
        assertThat(validate(contract, "--keep", "some", dirty))
                .isEqualTo(new Result(2, "", "rowpact: --keep takes a number or all, not \"some\"\n"));
        assertThat(validate(contract, "--threads", 0, dirty).err())
                .isEqualTo("rowpact: the number of threads must be at least 1, not 0\n");
        assertThat(validate(contract, "--columns", "q", dirty).err()).contains("\"q\", which is not a column of T");
        assertThat(validate(contract, "--formt", "json", dirty).err())
                .contains("--formt", "--format")
                .hasLineCount(1);
        assertThat(run().status()).isEqualTo(2);
    }

    @Test
    void tablesThatReferToEachOtherAreValidatedTogether() throws IOException {
        write("Region.java", "enum Region { NORTH, SOUTH }");
        Path store = write("Store.java", IMPORTS + "@DataContract record Store(@PrimaryKey Region region) {}");
        Path sale = write(
                "Sale.java",
                IMPORTS
                        + "@DataContract record Sale(@References(contract = Store.class, column = \"region\") Region region, @InVocabulary(\"units\") String unit) {}");
        Path sales = write("sales.csv", "region,unit\nNORTH,kg\nSOUTH,lb\n");
        String units = "units=" + write("units.txt", "kg\n");

        assertThat(run(
                        "validate",
                        "--table",
                        sale + "=" + sales,
                        "--table",
                        store + "=" + write("stores.csv", "region\nNORTH\n"),
                        "--vocabulary",
                        units))
                .isEqualTo(new Result(1, """
        sales.csv:3: region: SOUTH is not in Store.region
        sales.csv:3: unit: "lb" is not in the vocabulary units
        sales.csv: 2 violations in 1 of 2 rows
        stores.csv: no violations in 1 row
        """, ""));
        assertThat(validate(sale, "--vocabulary", units, sales))
                .extracting(Result::status, Result::out)
                .containsExactly(2, "");
    }

    @Test
    void rowsAreSplitButNeverOverAVocabulary() throws IOException {
        Path terms = write("terms.csv", "name\nkg\n");

        assertThat(validate(
                                contract,
                                "--valid-out",
                                folder.resolve("good.jsonl.gz"),
                                "--rejected-out",
                                folder.resolve("bad.csv"),
                                dirty)
                        .status())
                .isEqualTo(1);
        assertThat(validate(contract, folder.resolve("good.jsonl.gz")).out()).isEqualTo("no violations in 1 row\n");
        assertThat(Files.readAllLines(folder.resolve("bad.csv"))).hasSize(3);
        assertThat(validate(contract, "--vocabulary", "units=" + terms, "--valid-out", terms, dirty)
                        .err())
                .endsWith("an output may never be an input\n");
    }

    @Test
    void helpAndVersionSucceed() {
        assertThat(run("--help").out()).contains("validate", "Exit status");
        assertThat(run("validate", "--help").out()).contains("--contract");
        assertThat(run("--version").out()).startsWith("rowpact ");
    }
}
