package dev.rowpact.benchmarks;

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

/** The peer's process: counts the violations in each column of an orders file with DuckDB, and prints them. */
public final class DuckDbCounts {
    private DuckDbCounts() {}

    /** Takes the file and the number of threads. */
    public static void main(String[] args) throws IOException, SQLException {
        String sql;
        try (InputStream in = requireNonNull(DuckDbCounts.class.getResourceAsStream("/orders.sql"))) {
            sql = new String(in.readAllBytes(), UTF_8).replace("'$FILE'", "'" + args[0].replace("'", "''") + "'");
        }
        try (Connection connection = DriverManager.getConnection("jdbc:duckdb:");
                Statement statement = connection.createStatement()) {
            statement.execute("SET threads = " + Integer.parseInt(args[1]));
            try (ResultSet result = statement.executeQuery(sql)) {
                result.next();
                List<Long> counts = new ArrayList<>();
                for (int column = 1; column <= result.getMetaData().getColumnCount(); column++) {
                    counts.add(result.getLong(column));
                }
                System.out.println(counts);
            }
        }
    }
}
