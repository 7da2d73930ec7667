package dev.rowpact.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.rowpact.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What each release generated and stored. {@code -Drowpact.release=NAME} first adds this version's. */
class ReleasesTest {
    private static final Path RELEASES = Path.of("releases");

    @TempDir
    Path folder;

    @BeforeAll
    static void keepThisVersionOnRequest(@TempDir Path scratch) throws IOException, InterruptedException {
        String name = System.getProperty("rowpact.release");
        if (name != null) {
            Release.keep(scratch, RELEASES.resolve(name));
        }
    }

    static List<Path> releases() throws IOException {
        try (Stream<Path> all = Files.list(RELEASES)) {
            return all.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsGeneratedCodeRunsAndItsSnapshotIsThatOfItsRecord(Path release) throws IOException, InterruptedException {
        Workbench bench = Workbench.copying(release, folder);
        bench.compile("-proc:none");
        assertThat(bench.java(Map.of(), "shop.Program"))
                .isEqualTo(new Workbench.Ran(0, Files.readString(release.resolve("printed.txt"))));
        for (String direction : List.of("stock.snapshot.json shop.Stock", "shop.Stock stock.snapshot.json")) {
            assertThat(bench.rowpact("diff " + direction).status())
                    .as(direction)
                    .isZero();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsRecordsStillCompileAndMeanTheSame(Path release) throws IOException, InterruptedException {
        Workbench bench = Workbench.copying(release, folder);
        for (Path generated : Workbench.files(folder, ".*(Contract(_Binding)?|/Validated\\w+)\\.java")) {
            Files.delete(generated);
        }
        bench.compile("-processor", "dev.rowpact.processor.ContractProcessor");
        assertThat(bench.java(Map.of(), "shop.Program").out())
                .isEqualTo(Files.readString(release.resolve("printed.txt")));
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsReportOpensWhole(Path release) throws IOException {
        assertHoldsAllOf(
                release.resolve("report.json"),
                Report.load(release.resolve("report.json")).toJson());
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsCatalogOpensWholeAndTakesMoreRuns(Path release) throws IOException, InterruptedException {
        Workbench bench = Workbench.copying(release, folder);
        assertHoldsAllOf(
                release.resolve("history.json"),
                bench.rowpact("history --catalog catalog.db --format json").out());
        assertThat(bench.rowpact("validate --contract stock.yaml --catalog catalog.db stock.csv")
                        .status())
                .isOne();
        assertHoldsAllOf(
                release.resolve("run.json"),
                bench.rowpact("history --catalog catalog.db --run 1 --rules --format json")
                        .out());
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsPipelineDeliversNothingAgainAndSendsTheAlertThatWaited(Path release)
            throws IOException, InterruptedException {
        Workbench bench = Workbench.copying(release, folder);
        try (Hook hook = new Hook(200)) {
            assertThat(hook.land(bench, "--no-catalog").status()).isOne();
            assertThat(hook.posts).singleElement().asString().contains("1 invalid file");
        }
        assertThat(Workbench.files(folder.resolve("fail"), ".*")).hasSize(1);
    }

    /** Later versions may add fields, and have another version of the format. */
    private static void assertHoldsAllOf(Path stored, String now) throws IOException {
        assertHoldsAllOf(
                stored.toString(), new ObjectMapper().readTree(stored.toFile()), new ObjectMapper().readTree(now));
    }

    private static void assertHoldsAllOf(String place, JsonNode stored, JsonNode now) {
        if (stored.isObject()) {
            stored.properties().stream()
                    .filter(field -> !field.getKey().equals("formatVersion"))
                    .forEach(field ->
                            assertHoldsAllOf(place + "/" + field.getKey(), field.getValue(), now.path(field.getKey())));
        } else if (stored.isArray()) {
            assertThat(now.size()).as(place).isEqualTo(stored.size());
            IntStream.range(0, stored.size())
                    .forEach(i -> assertHoldsAllOf(place + "/" + i, stored.get(i), now.get(i)));
        } else {
            assertThat(now.toString()).as(place).isEqualTo(stored.toString());
        }
    }
}
