package dev.rowpact.benchmarks.measure;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;

/** Runs a query that gives one row of counts. Takes the query's resource, the file for its $FILE, and the threads. */
public final class DuckDbTask implements Task {
    private final Connection connection;
    private final String sql;

    public DuckDbTask(List<String> arguments) throws IOException, SQLException {
        try (InputStream in = requireNonNull(DuckDbTask.class.getResourceAsStream(arguments.get(0)))) {
            sql = new String(in.readAllBytes(), UTF_8)
                    .replace("$FILE", arguments.get(1).replace("'", "''"));
        }
        connection = DriverManager.getConnection("jdbc:duckdb:");
        try (Statement statement = connection.createStatement()) {
            statement.execute("SET threads = " + Integer.parseInt(arguments.get(2)));
        }
    }

    public static Contender warm(String query, DataFile data, int threads) {
        return WarmJvm.of("DuckDB", data.planted(), List.of(), DuckDbTask.class, query, data.path(), threads);
    }

    public static Contender process(String query, DataFile data, int threads) {
        return WholeProcess.of("DuckDB", data.planted(), List.of(), DuckDbTask.class, query, data.path(), threads);
    }

    @Override
    public List<Long> run() throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet result = statement.executeQuery(sql)) {
            result.next();
            List<Long> counts = new ArrayList<>();
            for (int column = 1; column <= result.getMetaData().getColumnCount(); column++) {
                counts.add(result.getLong(column));
            }
            return counts;
        }
    }
}
