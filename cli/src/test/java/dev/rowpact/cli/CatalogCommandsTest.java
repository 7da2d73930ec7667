package dev.rowpact.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CatalogCommandsTest extends Commands {
    private static final String SCHEMA = """
            {"name": "sale", "version": "%s", "fields": [{"name": "shop", "type": "string"},
              {"name": "amount", "type": "integer", "constraints": {"maximum": %d}}]}""";

    private Path catalog;
    private Path first;
    private Path second;

    @BeforeEach
    void writeContracts() throws IOException {
        catalog = folder.resolve("runs.db");
        first = write("first.json", SCHEMA.formatted("1", 10));
        second = write("second.json", SCHEMA.formatted("2", 5));
    }

    private Result record(Path contract, String name, String csv, Object... args) throws IOException {
        return validate(
                contract,
                Stream.concat(Stream.of("--catalog", catalog, write(name, csv)), Stream.of(args))
                        .toArray());
    }

    private Result history(Object... args) {
        return run(Stream.concat(Stream.of("history", "--catalog", catalog), Stream.of(args))
                .toArray());
    }

    private JsonNode json(Object... args) throws IOException {
        return new ObjectMapper()
                .readTree(history(Stream.concat(Stream.of("--format", "json"), Stream.of(args))
                                .toArray())
                        .out());
    }

    private String ids(String args) throws IOException {
        StringBuilder ids = new StringBuilder();
        json((Object[]) args.split(" ")).get("runs").forEach(run -> ids.append(run.get("id")));
        return ids.toString();
    }

    /** Run N is at noon on the Nth of March. */
    private void recordFive() throws IOException, SQLException {
        record(first, "a.csv", "shop,amount\nnorth,7\n", "--label", "region=east");
        record(second, "b.csv", "shop,amount,note\nsouth,7,x\n", "--label", "region=west");
        record(second, "c.csv", "shop,amount\nnorth,1\nsouth,2\n", "--dataset", "returns");
        record(first, "d.csv", "shop,amount\nwest,1\nnorth,2\n", "--row-limit", 1);
        record(first, "e.csv", "");
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + catalog);
                Statement statement = connection.createStatement()) {
            statement.executeUpdate("UPDATE runs SET time = 1000 * unixepoch('2026-03-0' || id || ' 12:00')");
        }
    }

    @Test
    void findsRunsByEachFilter() throws Exception {
        recordFive();
        String cases = """
                --contract-name sale:54321
                --contract-name other:
                --contract-version 2:32
                --verdict invalid,unreadable:52
                --verdict incomplete:4
                --label region:21
                --label region=west:2
                --column note:2
                --column AMOUNT:4321
                --value shop=north:31
                --value shop=north --value shop=south:3
                --value shop=north --or-undecided:5431
                --value west:4
                --value shop=Nor%:
                --date 2026-03-02:2
                --since 2026-03-04:54
                --until 2026-03-02:21
                --since 2026-03-02T14:00+02:00 --until 2026-03-03T12:00:32
                --dataset returns:3
                --data b.csv:2
                --sha256 E3B0C442:5
                --latest-valid:31
                --latest-valid --dataset sale:1
                --limit 2:54
                """;
        for (String line : cases.lines().toList()) {
            int split = line.lastIndexOf(':');
            assertThat(ids(line.substring(0, split))).as(line).isEqualTo(line.substring(split + 1));
        }
        assertThat(history("--latest-valid", "--label", "region=west").status()).isEqualTo(1);
    }

    @Test
    void saysWhatItCannotKnowOrLeavesOut() throws Exception {
        recordFive();

        assertThat(history("--value", "shop=east").err())
                .contains("no run is known to match", "2 runs may or may not hold the value");
        assertThat(json("--value", "amount=7").get("undecided").asInt()).isEqualTo(5);
        assertThat(history("--value", "shpo=north").err())
                .contains("no run has a column \"shpo\". Did you mean \"shop\"?");
        assertThat(history("--limit", 2).err()).contains("the newest 2 of 5 runs");
        assertThat(history("--date", "2026-02-30").err()).contains("is no date");
        assertThat(history("--run", 9).status()).isEqualTo(2);
        assertThat(history("--snapshot").err()).contains("5 match");
    }

    @Test
    void givesTheRulesOfAPastRunWhenItsContractIsGone() throws Exception {
        recordFive();
        Files.delete(second);

        assertThat(history().out().lines().map(line -> line.strip().replaceAll(" +", " ")))
                .contains("5 2026-03-05 12:00:00 sale e.csv sale 1 unreadable e3b0c44298fc", "the file is empty");
        assertThat(history("--run", 2).out())
                .contains("Run 2: b.csv is invalid; 2 violations in 1 row", "Label region: west", "values: \"south\"")
                .containsPattern("failed: 1 violation, 1 checked +at most 5");
        assertThat(json("--run", 2).at("/runs/0/contract/rules/0/description").asText())
                .isEqualTo("at most 5");
        assertThat(json("--run", 2)
                        .at("/runs/0/contract/snapshot/fields/1/name")
                        .asText())
                .isEqualTo("amount");
        Path snapshot = folder.resolve("then.snapshot.json");
        history("--run", 2, "--snapshot", "-o", snapshot);
        assertThat(run("diff", snapshot, first).out()).contains("amount", "10");
        assertThat(run("docs", "--catalog", catalog, "-o", folder.resolve("site")))
                .isEqualTo(new Result(0, "site/index.html\n", ""));
    }

    @Test
    void recordsStandardInputWithItsHashAndItsReport() throws IOException {
        standardInput = "abc";
        Path report = folder.resolve("report.json");
        validate(first, "--catalog", catalog, "-o", report, "-");

        JsonNode run = json().at("/runs/0");
        assertThat(json().get("formatVersion").asInt()).isEqualTo(1);
        assertThat(run.get("sha256").asText())
                .isEqualTo("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
        assertThat(run.get("location").asText()).isEqualTo("stdin");
        assertThat(run.get("report").asText()).isEqualTo("report.json");
    }

    @Test
    void warnsOfDriftAndKeepsTheReportAndTheStatus() throws IOException {
        for (int i = 0; i < 3; i++) {
            record(first, "a.csv", "shop,amount\nnorth,1\n");
        }
        Result drifted = record(first, "b.csv", "shop,amount\n" + "north,1\n".repeat(20));

        assertThat(drifted)
                .isEqualTo(new Result(
                        0,
                        validate(first, folder.resolve("b.csv")).out(),
                        "rowpact: b.csv: drift: the row count is 20, against a median of 1 in the last 3 runs\n"));
        assertThat(ids("--drifted")).isEqualTo("4");
    }

    @Test
    void recordsEachOfSeveralTablesWithItsVocabulariesVersions() throws IOException {
        Path contract = write(
                "Measure.java", IMPORTS + "@DataContract record Measure(@InVocabulary(\"units\") String unit) {}");
        Path units = write("units.obo", "data-version: 2026-01\n[Term]\nid: U:1\nname: metre\n");
        run(
                "validate",
                "--catalog",
                catalog,
                "--vocabulary",
                "units=" + units,
                "--table",
                contract + "=" + write("m.csv", "unit\nmetre\n"),
                "--table",
                first + "=" + write("s.csv", "shop,amount\nnorth,11\n"));

        assertThat(json("--dataset", "Measure", "--verdict", "valid")
                        .at("/runs/0/vocabularies/units")
                        .asText())
                .isEqualTo("2026-01");
        assertThat(ids("--data s.csv --verdict invalid")).isEqualTo("2");
    }

    @Test
    void aMissingFileIsNoRunAndLosesNoEarlierOne() throws IOException {
        assertThat(record(first, "a.csv", "shop,amount\nnorth,1\n", folder.resolve("gone.csv"))
                        .status())
                .isEqualTo(2);
        assertThat(ids("--contract-name sale")).isEqualTo("1");
    }

    @Test
    void refusesWhatCannotWork() throws IOException {
        Path data = write("a.csv", "shop,amount\nnorth,1\n");

        assertThat(history().err()).contains("cannot use the catalog runs.db: there is no such file");
        assertThat(validate(first, "--label", "a=b", data).err()).contains("need --catalog");
        assertThat(validate(first, "--catalog", data, data).err()).contains("may never be an input");
        assertThat(validate(first, "--catalog", catalog, "--format", "json", "-o", catalog, data)
                        .err())
                .contains("a file of its own");
        assertThat(validate(first, "--catalog", second, data))
                .isEqualTo(new Result(
                        2, "", "rowpact: cannot use the catalog second.json: it is not a Rowpact catalog\n"));
        assertThat(catalog).doesNotExist();
    }

    @Test
    void theEnvironmentNamesTheDefaultCatalog() {
        assertThat(CatalogOption.byDefault(Map.of())).hasToString("rowpact-catalog.db");
        assertThat(CatalogOption.byDefault(Map.of("ROWPACT_CATALOG", "other.db")))
                .hasToString("other.db");
    }

    @Test
    void aRunWithoutACatalogLoadsNothingOfSqlite() throws Exception {
        Process run = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-verbose:class",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "validate",
                        "--contract",
                        first.toString(),
                        write("a.csv", "shop,amount\nnorth,1\n").toString())
                .redirectErrorStream(true)
                .start();

        assertThat(new String(run.getInputStream().readAllBytes(), UTF_8))
                .contains("dev.rowpact.Report ")
                .doesNotContain("org.sqlite.");
        assertThat(run.waitFor()).isZero();
    }
}
