package dev.rowpact.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Map;

/** Makes a release's fixtures from {@code inputs}, with this version. */
final class Release {
    private Release() {}

    static void keep(Path scratch, Path release) throws IOException, InterruptedException {
        assertThat(release).as("a release's fixtures are never made again").doesNotExist();
        Workbench bench = Workbench.copying(Path.of("inputs"), scratch);
        bench.compile("-processor", "dev.rowpact.processor.ContractProcessor", "-s", scratch.toString());
        save(bench, "printed.txt", 0, bench.java(Map.of(), "shop.Program"));
        String validate = "validate --contract shop.Stock --stats --keep-rows 5 --fix --format json stock.csv";
        save(bench, "report.json", 1, bench.rowpact(validate + " --catalog catalog.db --label from=fixture"));
        save(bench, "stock.snapshot.json", 0, bench.rowpact("history --catalog catalog.db --run 1 --snapshot"));
        try (Hook down = new Hook(404)) {
            assertThat(down.land(bench, "--no-catalog").out()).contains("copied to", "was not sent");
        }
        try (Connection catalog = DriverManager.getConnection("jdbc:sqlite:" + scratch.resolve("catalog.db"));
                java.sql.Statement update = catalog.createStatement()) {
            // No path of the machine that made them is kept.
            update.execute("UPDATE runs SET location = '/data/stock.csv'");
            update.execute("VACUUM");
        } catch (SQLException e) {
            throw new IOException(e);
        }
        save(bench, "history.json", 0, bench.rowpact("history --catalog catalog.db --format json"));
        save(bench, "run.json", 0, bench.rowpact("history --catalog catalog.db --run 1 --rules --format json"));
        for (Path made : Workbench.files(scratch, ".*\\.class|.*/land/.*|.*\\.db-(wal|shm)")) {
            Files.delete(made);
        }
        Workbench.copying(scratch, release);
    }

    private static void save(Workbench bench, String name, int status, Workbench.Ran ran) throws IOException {
        assertThat(ran.status()).as(name).isEqualTo(status);
        Files.writeString(bench.folder().resolve(name), ran.out());
    }
}
