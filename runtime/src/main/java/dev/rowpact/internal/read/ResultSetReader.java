package dev.rowpact.internal.read;

import dev.rowpact.format.RowSink;
import dev.rowpact.format.TableReader;
import java.io.IOException;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of a JDBC result. */
public final class ResultSetReader implements TableReader {
    private final ResultSet result;
    private final List<String> names = new ArrayList<>();
    private final List<@Nullable Class<?>> classes = new ArrayList<>();
    private BitSet wanted = new BitSet();

    public ResultSetReader(ResultSet result) throws IOException {
        this.result = result;
        try {
            ResultSetMetaData columns = result.getMetaData();
            for (int column = 1; column <= columns.getColumnCount(); column++) {
                names.add(columns.getColumnLabel(column));
                classes.add(classOf(columns.getColumnType(column), String.valueOf(columns.getColumnTypeName(column))));
            }
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    /** The class to ask for, since the driver's own choice for times goes through the JVM's zone. */
    private static @Nullable Class<?> classOf(int type, String typeName) {
        // PostgreSQL reports its types with a zone as those without.
        boolean zoned = typeName.endsWith("tz");
        return switch (type) {
            case java.sql.Types.DATE -> LocalDate.class;
            case java.sql.Types.TIME -> zoned ? OffsetTime.class : LocalTime.class;
            case java.sql.Types.TIMESTAMP -> zoned ? OffsetDateTime.class : LocalDateTime.class;
            case java.sql.Types.TIME_WITH_TIMEZONE -> OffsetTime.class;
            case java.sql.Types.TIMESTAMP_WITH_TIMEZONE -> OffsetDateTime.class;
            case java.sql.Types.CLOB, java.sql.Types.NCLOB, java.sql.Types.SQLXML -> String.class;
            case java.sql.Types.BLOB -> byte[].class;
            default -> null;
        };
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
                Class<?> type = classes.get(field);
                Object value = type == null
                        ? result.getObject(field + 1)
                        : type == String.class ? result.getString(field + 1) : result.getObject(field + 1, type);
                row.value(field, value instanceof java.sql.Array array ? array.getArray() : value);
            }
            return found;
        } catch (SQLException e) {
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

    private static IOException failure(SQLException cause) {
        return new IOException("the database failed: " + cause.getMessage(), cause);
    }
}
