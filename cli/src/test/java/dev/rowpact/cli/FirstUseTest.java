package dev.rowpact.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The mistakes of someone who is new to the commands. */
class FirstUseTest extends Commands {
    private Path data;
    private Path schema;

    @BeforeEach
    void writeFiles() throws IOException {
        data = write("data.csv", "n,code\n1,NO\n5,007\n");
        schema = write("schema.yaml", "fields: [{name: n, type: integer, constraints: {maximum: 3}}, {name: code}]");
    }

    @Test
    void aDocumentIsInTheSyntaxThatItsFileIsNamedFor() throws IOException {
        Path inferred = folder.resolve("inferred.yaml");
        Path table = folder.resolve("table.YML");
        Path odcs = folder.resolve("odcs.json");

        run("infer", data, "-o", inferred);
        run("export", "--contract", schema, "--to", "table-schema", "-o", table);
        run("export", "--contract", schema, "--to", "odcs", "-o", odcs);

        assertThat(inferred).content().contains("\nfields:\n  - name: ");
        assertThat(validate(inferred, data).out()).isEqualTo("no violations in 2 rows\n");
        assertThat(table).content().contains("maximum: 3\n");
        assertThat(odcs).content().contains("\"kind\": \"DataContract\"");
        assertThat(validate(table, data).out()).contains("data.csv:3: n: 5");
        assertThat(validate(odcs, data).out()).contains("data.csv:3: n: 5");
    }

    @Test
    void anExportedRecordIsNamedByItsFile() {
        Path record = folder.resolve("Counts.java");

        run("export", "--contract", schema, "--to", "java", "-o", record);

        assertThat(record).content().contains("public record Counts(");
        assertThat(validate(record, data).out()).contains("data.csv:3: n: 5");
    }

    @Test
    void aRecordInAFileThatValidateWouldNotCompileIsMentioned() {
        assertThat(run("infer", data, "-o", folder.resolve("contract.txt")).err())
                .contains("contract.txt gets a record", ".java");
        assertThat(run("infer", data, "-o", folder.resolve("Data.java")).err()).isEmpty();
    }

    @Test
    void aRuleWithoutItsImportGetsTheLineToAdd() throws IOException {
        String start = "import dev.rowpact.annotations.DataContract; @DataContract record ";

        assertThat(validate(write("A.java", start + "A(@Unique int n) {}"), data)
                        .err())
                .endsWith("To use @Unique, add: import dev.rowpact.annotations.*;\n");
        assertThat(validate(write("B.java", start + "B(@Uniq int n) {}"), data).err())
                .contains("cannot find symbol")
                .doesNotContain("add: import");
    }

    @Test
    void whatIsMissingOrSwappedIsNamed() {
        assertThat(run("validate", schema, data).err()).contains("name the contract with --contract", "rowpact infer");
        assertThat(validate(schema).err()).contains("name the data");
        assertThat(validate(schema, "--table", schema + "=" + data).err()).contains("in place of --contract");
        assertThat(validate(data, schema).err()).contains("data.csv is data, not a contract");
        assertThat(run("valdate").err())
                .isEqualTo("rowpact: \"valdate\" is no command. Did you mean validate? (see rowpact --help)\n");
    }

    @Test
    void everySizeTakesUnits() throws IOException {
        Path longRow = write("long.csv", "n,code\n1," + "x".repeat(3000) + "\n");

        assertThat(validate(schema, longRow, "--max-row-bytes", "2k").err()).contains("2,048 bytes");
        assertThat(validate(schema, longRow, "--max-row-bytes", "1m", "--max-inflated-bytes", "1g")
                        .status())
                .isZero();
        assertThat(validate(schema, longRow, "--max-inflated-bytes", "much").err())
                .contains("--max-inflated-bytes takes a size");
    }

    @Test
    void inferLimitsRowsByTheFlagThatValidateHas() {
        assertThat(run("infer", data, "--row-limit", 1).out()).contains("1 row");
    }

    @Test
    void aGzippedJsonFileGetsJsonFromDiffAsFromValidate() throws IOException {
        Path changes = folder.resolve("changes.json.gz");

        run("diff", schema, schema, "-o", changes);

        try (InputStream in = new GZIPInputStream(Files.newInputStream(changes))) {
            assertThat(in.read()).isEqualTo('{');
        }
    }

    @Test
    void helpStartsWithTheUsualCallAndEndsWithTheCommandsOwnStatuses() {
        assertThat(run("validate", "--help").out())
                .startsWith("Usage: rowpact validate --contract CONTRACT [OPTIONS] DATA...")
                .containsSubsequence(
                        "--fix", "Reading the data", "--sheet", "--strict", "--max-row-bytes", "1 violated")
                .containsOnlyOnce("--sheet");
        assertThat(run("diff", "--help").out()).contains("1 a breaking change").doesNotContain("Reading the data");
    }
}
