package dev.rowpact.catalog.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowpact.catalog.Catalog;
import dev.rowpact.catalog.RunFindings;
import dev.rowpact.catalog.SaleContract;
import dev.rowpact.catalog.Sales;
import dev.rowpact.catalog.internal.model.Findings;
import dev.rowpact.catalog.internal.model.Origin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sqlite.ProgressHandler;

class DatabaseTest {
    private static final RunFindings RUN = Sales.run(Sales.csv(4, 0, 5));

    private Path file;

    @BeforeEach
    void name(@TempDir Path folder) {
        file = folder.resolve("runs ?mode=ro#é%41.db");
    }

    private static void record(Path file, String prefix, int runs) {
        try (Catalog catalog = Catalog.open(file)) {
            for (int i = 0; i < runs; i++) {
                catalog.record(SaleContract.INSTANCE, RUN, Sales.entry("sales").withKey(prefix + i));
            }
        }
    }

    private Connection connect() throws SQLException {
        return DriverManager.getConnection("jdbc:sqlite:" + file.toUri());
    }

    private long number(String query) throws SQLException {
        try (Connection connection = connect();
                Sql sql = new Sql(connection)) {
            return sql.number(query);
        }
    }

    private void change(String script) throws SQLException {
        try (Connection connection = connect();
                Statement statement = connection.createStatement()) {
            statement.executeUpdate(script);
        }
    }

    private static Migrations with(String... later) {
        return new Migrations(Stream.concat(Migrations.current().steps().stream(), Stream.of(later))
                .toList());
    }

    private void assertRefused(String reason) throws IOException {
        byte[] before = Files.readAllBytes(file);
        assertThatThrownBy(() -> Catalog.open(file)).hasMessage("cannot use the catalog " + file + ": " + reason);
        assertThat(file).hasBinaryContent(before);
    }

    @Test
    void migratesStepByStepAndKeepsTheRuns() throws SQLException {
        record(file, "a", 2);
        Migrations third = with(
                "ALTER TABLE runs ADD cells INTEGER; UPDATE runs SET cells = row_count * 2",
                "UPDATE runs SET cells = cells + 1");
        Database.open(file, third).close();
        Database.open(file, third).close();

        assertThat(number("PRAGMA user_version")).isEqualTo(3);
        assertThat(number("SELECT sum(cells) FROM runs")).isEqualTo(18);
    }

    @Test
    void aMigrationThatFailsChangesNothing() throws SQLException {
        record(file, "a", 2);

        assertThatThrownBy(() -> Database.open(file, with("DELETE FROM runs", "UPDATE nowhere SET x = 1")))
                .hasMessageContaining("nowhere");
        assertThat(number("PRAGMA user_version")).isEqualTo(1);
        assertThat(number("SELECT count(*) FROM runs")).isEqualTo(2);
    }

    @Test
    void refusesANewerSchemaEvenIfItCameAfterOpening() throws IOException {
        String reason = "it has the schema version 2, and this Rowpact knows versions up to 1; use a newer one";
        try (Catalog early = Catalog.open(file)) {
            Database.open(file, with("CREATE TABLE more (x)")).close();

            assertThatThrownBy(() -> early.record(SaleContract.INSTANCE, RUN, Sales.entry("sales")))
                    .hasMessageEndingWith(reason);
        }
        assertRefused(reason);
    }

    @Test
    void refusesOtherFilesAndLeavesThemAlone() throws Exception {
        change("CREATE TABLE runs (x); PRAGMA user_version = 1");
        assertRefused("it is not a Rowpact catalog");
        for (String text : List.of("x", Sales.csv(1000, 0, 5))) {
            Files.writeString(file, text);
            assertRefused("it is not a Rowpact catalog");
        }
    }

    @Test
    void threadsLoseNoRunWhileTheFileIsMade() throws Exception {
        CyclicBarrier together = new CyclicBarrier(8);
        ExecutorService threads = Executors.newFixedThreadPool(8);
        List<Callable<Integer>> writers = IntStream.range(0, 8)
                .<Callable<Integer>>mapToObj(n -> () -> {
                    int place = together.await();
                    record(file, n + "-", 5);
                    record(file, "shared", 2);
                    return place;
                })
                .toList();
        try {
            for (Future<Integer> writer : threads.invokeAll(writers)) {
                writer.get();
            }
        } finally {
            threads.shutdown();
        }
        try (Catalog shared = Catalog.open(file)) {
            IntStream.range(0, 20)
                    .parallel()
                    .forEach(i -> shared.record(SaleContract.INSTANCE, RUN, Sales.entry("sales")));
        }

        assertThat(number("SELECT count(*) FROM runs")).isEqualTo(8 * 5 + 2 + 20);
        assertThat(number("SELECT count(*) FROM contracts")).isEqualTo(1);
    }

    /** Says that it is ready, waits for the end of its input, and records. */
    static final class Writer {
        private Writer() {}

        public static void main(String[] args) throws Exception {
            record(Path.of(args[0] + args[1]), "warm", 1);
            System.out.println();
            System.in.readAllBytes();
            record(Path.of(args[0]), args[1], 20);
        }
    }

    @Test
    void processesLoseNoRunWhileTheFileIsMade() throws Exception {
        file = file.resolveSibling("plain.db");
        List<Process> writers = new ArrayList<>();
        try {
            for (String name : List.of("a", "b", "c")) {
                writers.add(new ProcessBuilder(
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                                "-XX:TieredStopAtLevel=1",
                                "-cp",
                                System.getProperty("java.class.path"),
                                Writer.class.getName(),
                                file.toString(),
                                name)
                        .redirectError(ProcessBuilder.Redirect.INHERIT)
                        .start());
            }
            for (Process writer : writers) {
                assertThat(writer.getInputStream().read()).isNotNegative();
            }
            for (Process writer : writers) {
                writer.getOutputStream().close();
            }
            for (Process writer : writers) {
                assertThat(writer.waitFor()).isZero();
            }
        } finally {
            writers.forEach(Process::destroy);
        }

        assertThat(number("SELECT count(*) FROM runs")).isEqualTo(60);
        assertThat(number("SELECT count(*) FROM run_columns")).isEqualTo(60 * 4);
    }

    @Test
    void recordingTakesNoMoreStepsAmongManyRuns() throws SQLException {
        record(file, "a", 31);
        long amongFew = stepsToRecord("few");
        change("""
                WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 20000)
                INSERT INTO runs SELECT NULL, i, time, iif(i % 2, dataset, 'other'), name, location, sha256, report, copy, labels, contract,
                    vocabularies, verdict, reason, i % 2 = 0, row_count, invalid_rows, violations, warnings, corrections, rules, drift
                FROM n, runs WHERE id = 1;
                INSERT INTO run_columns (run, position, name, extra, present, all_values, value_count) SELECT id, 0, 'shop', 0, 1, 0, 4 FROM runs WHERE id > 32""");

        assertThat(stepsToRecord("many")).isPositive().isLessThan(amongFew * 11 / 10);
    }

    /** Counts the instructions of SQLite's virtual machine. */
    private long stepsToRecord(String key) throws SQLException {
        long[] steps = {0};
        Findings findings = Sales.findings(Sales.csv(4, 0, 5));
        try (Database database = Database.open(file)) {
            ProgressHandler.setHandler(database.connection, 1, new ProgressHandler() {
                @Override
                protected int progress() {
                    steps[0]++;
                    return 0;
                }
            });
            new RunWriter(database, Clock.systemUTC())
                    .record(
                            SaleContract.INSTANCE,
                            findings,
                            new Origin(key, "sales", "", "", Sales.HASH, null, null, Map.of()));
        }
        return steps[0];
    }
}
