package dev.rowpact.benchmarks.formats;

import dev.rowpact.benchmarks.csv.Orders;
import dev.rowpact.benchmarks.measure.DataFile;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;

/** The orders file in other formats, as DuckDB writes them by default, with the same violations. */
public final class ConvertedOrders {
    private static final String COPY = """
            COPY (SELECT * REPLACE (%s AS quantity)
                FROM read_csv(%s, header = true, auto_detect = false, delim = ',', quote = '"', escape = '"',
                    columns = {order_id: 'BIGINT', customer_id: 'VARCHAR', country: 'VARCHAR', status: 'VARCHAR',
                        quantity: 'VARCHAR', unit_price: 'DOUBLE', discount: 'DOUBLE', ordered_on: 'DATE',
                        shipped_on: 'DATE', note: 'VARCHAR'}))
            TO %s (FORMAT %s)""";

    private ConvertedOrders() {}

    /** A quantity that is no number stays a string. */
    static DataFile jsonLines(long rows) throws IOException {
        return kept(rows, "jsonl", "json", "coalesce(to_json(try_cast(quantity AS INT)), to_json(quantity))");
    }

    /** A quantity that is no number becomes null, which is a violation too. */
    public static DataFile parquet(long rows) throws IOException {
        // DuckDB moves a bare try_cast into the scan, where it fails.
        return kept(rows, "parquet", "parquet", "try_cast(trim(quantity) AS INT)");
    }

    private static DataFile kept(long rows, String extension, String format, String quantity) throws IOException {
        return DataFile.kept("orders-" + rows + "." + extension, file -> {
            DataFile csv = Orders.kept(rows);
            try (Connection connection = DriverManager.getConnection("jdbc:duckdb:");
                    Statement statement = connection.createStatement()) {
                statement.execute(COPY.formatted(quantity, literal(csv.path()), literal(file), format));
            } catch (SQLException e) {
                throw new IOException(e);
            }
            return csv.planted();
        });
    }

    private static String literal(Path file) {
        return "'" + file.toString().replace("'", "''") + "'";
    }
}
