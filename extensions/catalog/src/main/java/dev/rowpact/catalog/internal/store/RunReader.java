package dev.rowpact.catalog.internal.store;

import static java.util.Objects.requireNonNull;

import dev.rowpact.catalog.internal.model.ColumnFindings;
import dev.rowpact.catalog.internal.model.Findings;
import dev.rowpact.catalog.internal.model.Json;
import dev.rowpact.catalog.internal.model.Origin;
import dev.rowpact.catalog.internal.model.Outline;
import dev.rowpact.catalog.internal.model.RecordedRun;
import dev.rowpact.catalog.internal.model.Verdict;
import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Finds runs. A run never changes, so a long list is read in short transactions, which keep no writer waiting. */
public final class RunReader {
    private final Database database;
    private final Map<Long, RecordedRun.ContractName> contracts = new HashMap<>();

    /** The ids of the runs that match, the newest first, and how many runs may or may not hold the filter's values. */
    public record Matches(List<Long> ids, long undecided) {}

    public RunReader(Database database) {
        this.database = database;
    }

    public Matches find(RunFilter filter) {
        RunFilter.Clause ids = filter.ids();
        RunFilter.Clause undecided = filter.undecidedCount();
        return database.read(sql -> new Matches(
                sql.list(ids.text(), row -> row.getLong(1), ids.parameters().toArray()),
                sql.number(undecided.text(), undecided.parameters().toArray())));
    }

    /** The ids of each dataset's runs, the oldest first. */
    public Map<String, List<Long>> datasets() {
        Map<String, List<Long>> datasets = new TreeMap<>();
        database.read(sql -> sql.list(
                        "SELECT dataset, id FROM runs ORDER BY dataset, id",
                        row -> Map.entry(row.getString(1), row.getLong(2))))
                .forEach(run -> datasets.computeIfAbsent(run.getKey(), unused -> new ArrayList<>())
                        .add(run.getValue()));
        return datasets;
    }

    public List<String> columnNames() {
        return database.read(sql -> sql.list("SELECT DISTINCT name FROM run_columns", row -> row.getString(1)));
    }

    public RecordedRun run(long id) {
        return database.read(sql -> sql.list("SELECT * FROM runs WHERE id = ?", row -> run(sql, row), id)
                .get(0));
    }

    public Outline outline(long contract) {
        return database.read(sql -> sql.list(
                        "SELECT outline FROM contracts WHERE id = ?",
                        row -> Json.read(row.getString(1), StoredValues.OUTLINE),
                        contract)
                .get(0));
    }

    public String snapshot(long contract) {
        return database.read(
                sql -> sql.list("SELECT snapshot FROM contracts WHERE id = ?", row -> row.getString(1), contract)
                        .get(0));
    }

    private RecordedRun run(Sql sql, ResultSet row) throws SQLException, IOException {
        long id = row.getLong("id");
        Origin origin = new Origin(
                row.getString("key"),
                row.getString("dataset"),
                row.getString("name"),
                row.getString("location"),
                row.getString("sha256"),
                row.getString("report"),
                row.getString("copy"),
                Json.read(row.getString("labels"), StoredValues.TEXT_MAP));
        Findings.Counts counts = new Findings.Counts(
                row.getBoolean("complete"),
                row.getLong("row_count"),
                row.getLong("invalid_rows"),
                row.getLong("violations"),
                row.getLong("warnings"),
                row.getLong("corrections"));
        Findings findings = new Findings(
                Verdict.of(row.getString("verdict")),
                row.getString("reason"),
                counts,
                Json.read(row.getString("vocabularies"), StoredValues.TEXT_MAP),
                Json.read(row.getString("rules"), StoredValues.RULES),
                sql.list(
                        "SELECT * FROM run_columns LEFT JOIN run_values USING (run, position) WHERE run = ? ORDER BY position",
                        RunReader::column,
                        id));
        return new RecordedRun(
                id,
                Instant.ofEpochMilli(row.getLong("time")),
                origin,
                contract(sql, row.getLong("contract")),
                findings,
                Json.read(row.getString("drift"), StoredValues.DRIFT));
    }

    private static ColumnFindings column(ResultSet row) throws SQLException, IOException {
        String list = row.getString("list");
        return new ColumnFindings(
                row.getString("name"),
                row.getBoolean("extra"),
                row.getBoolean("present"),
                StoredValues.statistics(row),
                list == null ? List.of() : Json.read(list, StoredValues.TEXTS),
                row.getBoolean("all_values"));
    }

    private RecordedRun.ContractName contract(Sql sql, long id) throws SQLException, IOException {
        if (!contracts.containsKey(id)) {
            sql.list(
                            "SELECT id, name, version, row_number() OVER (PARTITION BY name, version ORDER BY id) FROM contracts",
                            row -> new RecordedRun.ContractName(
                                    row.getLong(1), row.getString(2), row.getString(3), row.getInt(4)))
                    .forEach(contract -> contracts.put(contract.id(), contract));
        }
        return requireNonNull(contracts.get(id));
    }
}
