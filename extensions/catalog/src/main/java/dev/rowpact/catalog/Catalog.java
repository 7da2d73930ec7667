package dev.rowpact.catalog;

import dev.rowpact.Contract;
import dev.rowpact.catalog.internal.model.Drift;
import dev.rowpact.catalog.internal.store.Database;
import dev.rowpact.catalog.internal.store.RunWriter;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;

/**
 * An SQLite file of runs, which {@code rowpact history} and {@code rowpact docs} read. Any number of threads and processes
 * may record at once. A failure of the file is an {@link java.io.UncheckedIOException} with a message for users.
 */
public final class Catalog implements AutoCloseable {
    private final Database database;
    private final RunWriter writer;

    private Catalog(Database database) {
        this.database = database;
        this.writer = new RunWriter(database, Clock.systemUTC());
    }

    /** Opens a catalog, makes it if it is absent, and migrates an older one. A newer one, or any other file, is refused. */
    public static Catalog open(Path file) {
        return new Catalog(Database.open(file));
    }

    /**
     * Records a run for good, unless one with the entry's key is there.
     *
     * @return a line for each way in which the data departs from its dataset's earlier runs; the same each time for one key
     * @throws IllegalArgumentException if the findings have other columns than the contract
     */
    public List<String> record(Contract<?> contract, RunFindings findings, RunEntry entry) {
        return writer.record(contract, findings.findings(), entry.origin()).stream()
                .map(Drift::message)
                .toList();
    }

    @Override
    public void close() {
        database.close();
    }
}
