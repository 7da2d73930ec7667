package dev.rowpact.pipeline;

import static dev.rowpact.pipeline.Site.BAD;
import static dev.rowpact.pipeline.Site.GOOD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.rowpact.documents.DocumentException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class LandingTest {
    @TempDir
    Path folder;

    private Site site;

    @BeforeEach
    void setUp() throws IOException {
        site = site(folder);
    }

    /** Another storage runs these tests with a site of its own. */
    Site site(Path root) throws IOException {
        return new Site(root);
    }

    @Test
    void filesGoWhereDataLinterPutsThem() throws IOException {
        site.arrive("a.2024.csv", GOOD);
        site.arrive("b/x y.csv", BAD);
        site.arrive("b/empty", "");
        site.arrive(".a.csv", BAD);
        site.arrive("readme.txt", "");
        LandingResult result = Landing.of(site.moving(
                        "compress-data: yes", "remove-tables-on-pass: True", "timestamp-partition-name: at"))
                .run();
        assertThat(site.names("pass")).containsExactly("a/at=T/a-0-T.2024.csv.gz");
        assertThat(site.names("fail")).containsExactly("b/at=T/empty-1-T.gz", "b/at=T/x y-2-T.csv.gz");
        assertThat(site.names("log/tables"))
                .containsExactly("a/log-a-0-T.json", "b/log-b-1-T.json", "b/log-b-2-T.json");
        assertThat(site.names("land")).containsExactly(".a.csv", "b/empty", "b/x y.csv", "readme.txt");
        assertThat(result.files())
                .extracting(LandedFile::summary)
                .containsExactly("no violations in 1 row", "cannot be read: the file is empty", "1 violation in 1 row");
        assertThat(site.read(result.files().get(2).log()))
                .contains(
                        "\"valid\": false",
                        "\"table-name\": \"b\"",
                        "\"value\": \"10\"",
                        result.files().get(2).destination());
        assertThat(result.toString()).contains("readme.txt matches no table").endsWith("3 files: 1 valid, 2 invalid");
        assertThat(result.isValid()).isFalse();
    }

    @Test
    void aBatchThatWasHeldPassesOnceItsBadFileIsMended() throws IOException {
        site.arrive("a.csv", GOOD);
        site.arrive("b.csv", BAD);
        Landing landing = Landing.of(site.moving("all-must-pass: true", "remove-tables-on-pass: true"));
        landing.run();
        site.arrive("b.csv", GOOD);
        assertThat(landing.run().isValid()).isTrue();
        assertThat(site.contents("fail")).containsExactly(GOOD, BAD);
        assertThat(site.contents("pass")).containsExactly(GOOD, GOOD);
        assertThat(site.names("log/.rowpact")).allMatch(name -> name.startsWith("runs/"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            row-limit: 1 | n;1;10
            allow-unexpected-data: true | n,extra;1,2
            """)
    void aTablesSwitchLetsAFilePass(String setting, String lines) throws IOException {
        site.arrive("a.csv", lines.replace(';', '\n'));
        assertThat(Landing.of(site.config("tables: {a: {META}}")).run().isValid())
                .isFalse();
        assertThat(Landing.of(site.config("tables: {a: {META, " + setting + "}}"))
                        .run()
                        .isValid())
                .isTrue();
    }

    @Test
    void withoutAHeaderTheFirstRowIsData() throws IOException {
        site.arrive("a.csv", GOOD);
        assertThat(Landing.of(site.config("tables: {a: {META, expect-header: false}}"))
                        .run()
                        .files()
                        .get(0)
                        .summary())
                .isEqualTo("1 violation in 2 rows");
    }

    @Test
    void columnsMayBeMissingOnRequestAndVerbosityLimitsTheLog() throws IOException {
        Files.writeString(
                folder.resolve("two.yaml"), "columns: [{name: n, type: int8, maximum: 1}, {name: m, type: int8}]");
        site.arrive("a.csv", "n\n5\n6\n");
        LandedFile file = Landing.of(site.config(
                        "validator-engine-params: {log_verbosity: 1}",
                        "tables: {a: {contract: $/two.yaml, allow-missing-cols: true}}"))
                .run()
                .files()
                .get(0);
        assertThat(file.summary()).isEqualTo("2 violations in 2 rows");
        assertThat(site.read(file.log())).contains("\"truncated\": true").doesNotContain("missing-column");
    }

    @Test
    void aWrongConfigIsRefusedWhole() throws IOException {
        Path config = site.config(
                "pass-base-path: $/land/done",
                "fail-base-path: ftp://x/",
                "compress: true",
                "timestamp-partition-name: ../x",
                "tables: {../a: {META}, b: {metadata: nowhere.json, pattern: '(', requierd: true}}");
        assertThat(catchThrowableOfType(DocumentException.class, () -> Landing.of(config))
                        .problems())
                .hasSize(8)
                .anyMatch(line -> line.contains("config.yaml:3: pass-base-path: is inside land"))
                .anyMatch(line -> line.contains("Did you mean \"required\"?"))
                .anyMatch(line -> line.contains("nowhere.json: no such file"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tables: {a: {META}, b: {META, required: true}} | the table b is required
            tables: {a: {META}, b: {META, pattern: '.*csv'}} | a.csv matches more than one table: a, b
            fail-unknown-files: {exceptions: [x.txt]} | y.txt matches no table
            """)
    void filesThatTheConfigDoesNotAcceptStopTheRun(String setting, String message) throws IOException {
        site.arrive("a.csv", GOOD);
        site.arrive("x.txt", "");
        site.arrive("y.txt", "");
        Landing landing = Landing.of(site.moving(setting));
        assertThatThrownBy(landing::run)
                .isInstanceOf(LandingException.class)
                .hasMessageContaining(message)
                .hasMessageNotContaining("x.txt");
        assertThat(site.names("pass")).isEmpty();
    }

    @Test
    void anEmptyLandFailsOnlyOnRequest() throws IOException {
        assertThat(Landing.of(site.moving()).run().files()).isEmpty();
        assertThatThrownBy(Landing.of(site.moving("fail-no-files: true"))::run)
                .hasMessageContaining("there are no files");
    }

    @Test
    void noLinkIsFollowed() throws IOException {
        assumeTrue(site.location("land").equals(folder.resolve("land").toString()), "only folders have links");
        Path outside = Files.createDirectories(folder.resolve("outside"));
        Files.createSymbolicLink(folder.resolve("land/a.csv"), Files.writeString(outside.resolve("secret.csv"), GOOD));
        Files.createSymbolicLink(folder.resolve("land/a"), outside);
        Files.createSymbolicLink(Files.createDirectories(folder.resolve("pass")).resolve("b"), outside);
        site.arrive("b.csv", GOOD);
        LandingResult result =
                Landing.of(site.moving("remove-tables-on-pass: true")).run();
        assertThat(result.files())
                .hasSize(3)
                .allMatch(file ->
                        file.state() == LandedFile.State.ERROR && file.summary().contains("is a link"));
        assertThat(site.names("outside")).containsExactly("secret.csv");
        assertThat(folder.resolve("land/b.csv")).exists();
    }

    @Test
    void aDryRunWritesNothing() throws IOException {
        site.arrive("a.csv", BAD);
        Landing landing = Landing.of(site.moving("remove-tables-on-pass: true"));
        List<String> before = site.names("");
        assertThat(landing.dryRun().toString()).contains("invalid", "would go to " + site.location("fail/a/a-0-"));
        assertThat(site.names("")).isEqualTo(before);
    }

    @Test
    void aSavedCheckLogsEveryRunWithItsLabels() throws IOException {
        site.arrive("sales/2024-05_eu.csv", BAD);
        Landing check =
                Landing.of(site.config("tables: {a: {META, pattern: 'sales/(?P<the_month>[\\d-]+)_(?<region>\\w+)'}}"));
        check.run();
        LandingResult result = check.run();
        assertThat(result.isValid()).isFalse();
        assertThat(result.files().get(0).labels()).isEqualTo(Map.of("the_month", "2024-05", "region", "eu"));
        assertThat(site.contents("log/tables")).hasSize(2).allMatch(log -> log.contains("\"region\": \"eu\""));
    }

    @Test
    void workersShareAPlan() throws IOException {
        site.arrive("a1.csv", GOOD + "1\n".repeat(50));
        site.arrive("a2.csv", GOOD);
        site.arrive("b.csv", BAD);
        Path config = site.moving();
        assertThat(Landing.of(config).plan(2)).containsExactly(List.of("a1.csv"), List.of("b.csv", "a2.csv"));
        site.arrive("a-late.csv", GOOD);
        Landing.of(config).runPart(0);
        assertThatThrownBy(Landing.of(config)::collect)
                .hasMessageContaining("b.csv has no verdict as it is now; run part 1");
        Landing.of(config).runPart(1);
        assertThat(site.names("pass")).isEmpty();
        assertThat(Landing.of(config).collect().isValid()).isFalse();
        assertThat(site.names("pass")).containsExactly("a/a1-0-T.csv", "a/a2-1-T.csv");
        assertThatThrownBy(Landing.of(config)::collect).hasMessageContaining("there is no plan");
    }

    @Test
    void aRecordOfANewerFormatIsRefused() throws IOException {
        site.arrive("a.csv", GOOD);
        Landing landing = Landing.of(site.moving());
        landing.run();
        String record = site.paths("log").stream()
                .filter(file -> file.endsWith("verdict.json"))
                .findFirst()
                .orElseThrow();
        site.write(record, "{\"formatVersion\": 2}");
        assertThat(landing.run().files().get(0).summary())
                .endsWith("has the format version 2, which needs a newer Rowpact");
    }

    @Test
    void aWatchTakesAFileOnlyOnceItHasStoppedChanging() throws IOException, InterruptedException {
        List<String> growth = new ArrayList<>(List.of("n\n1", "n\n1\n2", "n\n1\n2\n3"));
        // It grows between listings, whatever the clock does.
        Landing landing = Watched.landing(site.moving("remove-tables-on-pass: true"), step -> {
            if (step.equals("before list ") && !growth.isEmpty()) {
                site.arrive("a.csv", growth.remove(0));
            }
        });
        BlockingQueue<Object> heard = new LinkedBlockingQueue<>();
        Thread watch = new Thread(() -> landing.watch(Duration.ofMillis(10), heard::add, heard::add));
        watch.start();
        try {
            assertThat(heard.poll(60, TimeUnit.SECONDS)).asString().contains("in 3 rows; moved");
            site.arriveBackdated("b.csv", BAD);
            assertThat(heard.poll(60, TimeUnit.SECONDS)).asString().contains("b.csv: invalid");
        } finally {
            watch.interrupt();
            watch.join();
        }
        assertThat(site.contents("pass")).containsExactly("n\n1\n2\n3");
    }

    @Test
    void aRunOnOneFilePassesOverHiddenFoldersToo() throws IOException {
        site.arrive(".tmp/a.csv", GOOD);
        site.arrive("day/a.csv", GOOD);
        Landing landing = Landing.of(site.moving("tables: {a: {pattern: '.*a', META}}"));

        assertThat(landing.runFile(site.location("land/.tmp/a.csv")).files()).isEmpty();
        assertThat(landing.runFile(site.location("land/day/a.csv")).files()).hasSize(1);
        assertThat(site.contents("pass")).containsExactly(GOOD);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            META | false
            META, expect-header: true | false
            contract: $/meta.json, expect-header: true | false
            contract: $/meta.json | true
            """)
    void aHeaderThatIsExpectedMustComeFirst(String table, boolean passes) throws IOException {
        site.arrive("a1.csv", "1\n2\n");
        site.arrive("a2.csv", "Counts of May\n" + GOOD);
        site.arrive("a3.jsonl", "{\"n\": 1}");

        assertThat(Landing.of(site.config("tables: {a: {" + table + "}}")).run().files())
                .extracting(LandedFile::isValid)
                .containsExactly(passes, passes, true);
    }
}
