package dev.rowpact.internal.read;

import dev.rowpact.format.RowSink;
import dev.rowpact.format.TableReader;
import java.io.IOException;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The rows of a JDBC result. */
public final class ResultSetReader implements TableReader {
    private final ResultSet result;
    private final List<String> names = new ArrayList<>();
    private final List<JdbcColumn> cells = new ArrayList<>();
    private BitSet wanted = new BitSet();

    public ResultSetReader(ResultSet result) throws IOException {
        this.result = result;
        try {
            ResultSetMetaData columns = result.getMetaData();
            for (int column = 1; column <= columns.getColumnCount(); column++) {
                names.add(columns.getColumnLabel(column));
                cells.add(new JdbcColumn(columns, column));
            }
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    @Override
    public List<String> fields() {
        return names;
    }

    @Override
    public void select(BitSet fields) {
        wanted = fields;
    }

    @Override
    public boolean next(RowSink row) throws IOException {
        try {
            boolean found = result.next();
            for (int field = wanted.nextSetBit(0); found && field >= 0; field = wanted.nextSetBit(field + 1)) {
                try {
                    row.value(field, cells.get(field).get(result));
                } catch (JdbcTimes.Infinite e) {
                    row.unreadable(field, e.written, "is not a point in time");
                }
            }
            return found;
        } catch (SQLException | DateTimeException e) {
            throw failure(e);
        }
    }

    @Override
    public void close() throws IOException {
        try {
            result.close();
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    private static IOException failure(Exception cause) {
        return new IOException("the database failed: " + cause.getMessage(), cause);
    }
}
