package dev.rowpact.catalog.internal.store;

import static java.util.Objects.requireNonNull;

import dev.rowpact.Column;
import dev.rowpact.Contract;
import dev.rowpact.catalog.internal.drift.Norms;
import dev.rowpact.catalog.internal.model.ColumnFindings;
import dev.rowpact.catalog.internal.model.Drift;
import dev.rowpact.catalog.internal.model.Findings;
import dev.rowpact.catalog.internal.model.Json;
import dev.rowpact.catalog.internal.model.Origin;
import dev.rowpact.catalog.internal.model.Outline;
import dev.rowpact.documents.internal.diff.Snapshot;
import dev.rowpact.internal.text.Sha256;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Clock;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;

/** Adds runs, each in one transaction that reads and writes a bounded number of rows, all by an index. */
public final class RunWriter {
    private record Stored(String digest, String outline, String snapshot) {}

    private final Database database;
    private final Clock clock;
    private final Map<Contract<?>, Stored> serialised = Collections.synchronizedMap(new WeakHashMap<>());

    public RunWriter(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    public List<Drift> record(Contract<?> contract, Findings findings, Origin origin) {
        List<String> names = findings.columns().stream()
                .filter(column -> !column.extra())
                .map(ColumnFindings::name)
                .toList();
        if (!names.equals(contract.columns().stream().map(Column::name).toList())) {
            throw new IllegalArgumentException("the findings are of another contract than " + contract);
        }
        Stored stored = serialised.computeIfAbsent(contract, RunWriter::serialise);
        return database.write(sql -> {
            List<List<Drift>> earlier = sql.list(
                    "SELECT drift FROM runs WHERE key = ?",
                    row -> Json.read(row.getString(1), StoredValues.DRIFT),
                    origin.key());
            if (!earlier.isEmpty()) {
                return earlier.get(0);
            }
            List<Drift> drift = norms(sql, origin.dataset()).driftOf(findings);
            long run = insertRun(sql, contractId(sql, contract, stored), findings, origin, drift);
            for (int position = 0; position < findings.columns().size(); position++) {
                insertColumn(sql, run, position, findings.columns().get(position));
            }
            return drift;
        });
    }

    private static Stored serialise(Contract<?> contract) {
        String outline = Json.write(Outline.of(contract));
        String snapshot = Snapshot.write(contract);
        return new Stored(Sha256.of(outline + snapshot), outline, snapshot);
    }

    private static long contractId(Sql sql, Contract<?> contract, Stored stored) throws SQLException {
        long id = sql.number("SELECT id FROM contracts WHERE digest = ?", stored.digest());
        return id != 0
                ? id
                : sql.number(
                        "INSERT INTO contracts (digest, name, version, outline, snapshot) VALUES (?, ?, ?, ?, ?) RETURNING id",
                        stored.digest(),
                        contract.name(),
                        contract.version(),
                        stored.outline(),
                        stored.snapshot());
    }

    private static Norms norms(Sql sql, String dataset) throws SQLException, IOException {
        record Earlier(long id, long rows) {}
        record Named(String name, ColumnFindings.Statistics statistics) {}
        Norms norms = new Norms();
        for (Earlier run : sql.list(
                "SELECT id, row_count FROM runs INDEXED BY complete_runs WHERE dataset = ? AND complete ORDER BY id DESC LIMIT ?",
                row -> new Earlier(row.getLong(1), row.getLong(2)),
                dataset,
                Norms.MOST_RUNS)) {
            norms.addRun(run.rows());
            sql.list(
                            "SELECT * FROM run_columns WHERE run = ? AND value_count IS NOT NULL",
                            row -> new Named(row.getString("name"), requireNonNull(StoredValues.statistics(row))),
                            run.id())
                    .forEach(column -> norms.addColumn(column.name(), column.statistics()));
        }
        return norms;
    }

    private long insertRun(Sql sql, long contract, Findings findings, Origin origin, List<Drift> drift)
            throws SQLException {
        Findings.Counts counts = findings.counts();
        return sql.number(
                """
                INSERT INTO runs (key, time, dataset, name, location, sha256, report, copy, labels, contract, vocabularies, verdict,
                    reason, complete, row_count, invalid_rows, violations, warnings, corrections, rules, drift)
                VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) RETURNING id""",
                origin.key(),
                clock.millis(),
                origin.dataset(),
                origin.name(),
                origin.location(),
                origin.sha256(),
                origin.report(),
                origin.copy(),
                Json.write(origin.labels()),
                contract,
                Json.write(findings.vocabularies()),
                findings.verdict().word(),
                findings.reason(),
                counts.complete(),
                counts.rows(),
                counts.invalidRows(),
                counts.violations(),
                counts.warnings(),
                counts.corrections(),
                Json.write(findings.rules()),
                Json.write(drift));
    }

    private static void insertColumn(Sql sql, long run, int position, ColumnFindings column) throws SQLException {
        sql.update(
                "INSERT INTO run_columns (run, position, name, extra, present, all_values) VALUES (?, ?, ?, ?, ?, ?)",
                run,
                position,
                column.name(),
                column.extra(),
                column.present(),
                column.allValues());
        ColumnFindings.Statistics figures = column.statistics();
        if (figures != null) {
            sql.update(
                    """
                    UPDATE run_columns SET value_count = ?, null_count = ?, unreadable_count = ?, min = ?, max = ?, mean = ?, std_dev = ?,
                        distinct_count = ?, distinct_estimated = ? WHERE run = ? AND position = ?""",
                    figures.values(),
                    figures.nulls(),
                    figures.unreadable(),
                    figures.min(),
                    figures.max(),
                    figures.mean(),
                    figures.stdDev(),
                    figures.distinct(),
                    figures.distinctEstimated(),
                    run,
                    position);
        }
        if (!column.values().isEmpty()) {
            sql.update(
                    "INSERT INTO run_values (run, position, list) VALUES (?, ?, ?)",
                    run,
                    position,
                    Json.write(column.values()));
        }
    }
}
