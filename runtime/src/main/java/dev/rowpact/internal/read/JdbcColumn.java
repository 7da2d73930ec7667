package dev.rowpact.internal.read;

import dev.rowpact.spi.ListView;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.sql.Array;
import java.sql.Blob;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.sql.Timestamp;
import java.sql.Types;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gets a column's cells as the database holds them, which is often not what a driver's {@code getObject} makes of them. */
final class JdbcColumn {
    private interface Getter {
        @Nullable
        Object get(ResultSet result, int column) throws SQLException, IOException, JdbcTimes.Infinite;
    }

    /** An array's result has each element's index, and then the element. */
    private static final int ELEMENT = 2;

    private static final Pattern NEITHER_BIT = Pattern.compile("(?![01]$)-?\\d+");

    private final int column;
    private final Getter getter;

    JdbcColumn(ResultSetMetaData columns, int column) throws SQLException {
        this.column = column;
        this.getter = getterOf(columns, column);
    }

    /** A value that the driver has no object for, such as MySQL's date of zeros, is its text. */
    @Nullable
    Object get(ResultSet result) throws SQLException, IOException, JdbcTimes.Infinite {
        try {
            return getter.get(result, column);
        } catch (SQLException | DateTimeException e) {
            String text = isAboutTheValue(e) ? result.getString(column) : null;
            if (text == null) {
                throw e;
            }
            return text;
        }
    }

    /** States of class 22 are the standard's data exceptions, and S1009 is MySQL's. */
    private static boolean isAboutTheValue(Exception failure) {
        return !(failure instanceof SQLException refusal)
                || String.valueOf(refusal.getSQLState()).matches("22...|S1009");
    }

    private static Getter getterOf(ResultSetMetaData columns, int column) throws SQLException {
        String typeName = String.valueOf(columns.getColumnTypeName(column));
        // PostgreSQL reports its types with a zone as those without.
        boolean zoned = typeName.endsWith("tz");
        return switch (columns.getColumnType(column)) {
            // MySQL makes a year its first of January.
            case Types.DATE -> typeName.equals("YEAR") ? JdbcColumn::whole : time(LocalDate.class, columns, column);
            case Types.TIME -> time(zoned ? OffsetTime.class : LocalTime.class, columns, column);
            case Types.TIMESTAMP -> time(zoned ? OffsetDateTime.class : LocalDateTime.class, columns, column);
            case Types.TIME_WITH_TIMEZONE -> time(OffsetTime.class, columns, column);
            case Types.TIMESTAMP_WITH_TIMEZONE -> time(OffsetDateTime.class, columns, column);
            case Types.CLOB, Types.NCLOB, Types.SQLXML -> ResultSet::getString;
            case Types.BIT, Types.BOOLEAN -> JdbcColumn::bits;
            // PostgreSQL's driver takes money for a double, but only until it has a mark between thousands.
            case Types.DOUBLE -> typeName.equals("money") ? ResultSet::getString : JdbcColumn::any;
            default -> JdbcColumn::any;
        };
    }

    /**
     * The old classes of times go through the JVM's zone and the Julian calendar, so a new one is asked for. But a driver that offers it
     * anyway, or SQLite's, whose dates are any text or number, would then convert by way of the old.
     */
    private static Getter time(Class<?> wanted, ResultSetMetaData columns, int column) throws SQLException {
        String offered = String.valueOf(columns.getColumnClassName(column));
        return offered.equals(wanted.getName()) || offered.startsWith("java.lang.")
                ? JdbcColumn::any
                : (result, at) -> converted(wanted, result, at);
    }

    /** MariaDB's driver makes a date of zeros null, though it has the text. */
    private static @Nullable Object converted(Class<?> wanted, ResultSet result, int column)
            throws SQLException, IOException, JdbcTimes.Infinite {
        Object value = result.getObject(column, wanted);
        return value == null ? result.getString(column) : checked(value, result, column);
    }

    private static @Nullable Object any(ResultSet result, int column)
            throws SQLException, IOException, JdbcTimes.Infinite {
        Object value = result.getObject(column);
        return value == null || isUnderstood(value) ? checked(value, result, column) : result.getString(column);
    }

    /** The text of a driver's own object may be its address. */
    private static boolean isUnderstood(Object value) {
        return value.getClass().getName().startsWith("java.")
                || value.getClass().isArray()
                || value instanceof Array
                || value instanceof Blob
                || value instanceof Number
                || value instanceof Map;
    }

    private static @Nullable Object checked(@Nullable Object value, ResultSet result, int column)
            throws SQLException, IOException, JdbcTimes.Infinite {
        String written = value instanceof LocalTime || value instanceof OffsetTime ? result.getString(column) : null;
        return written != null && JdbcTimes.isOutsideTheDay(written) ? written : plain(value);
    }

    private static @Nullable Object whole(ResultSet result, int column) throws SQLException {
        long value = result.getLong(column);
        return result.wasNull() ? null : value;
    }

    /** MySQL gives several bits as bytes, which would pass for text, and any number in a {@code TINYINT(1)} as a boolean. */
    private static @Nullable Object bits(ResultSet result, int column)
            throws SQLException, IOException, JdbcTimes.Infinite {
        Object value = any(result, column);
        if (value instanceof byte[] bytes) {
            return new BigInteger(1, bytes);
        }
        String text = value instanceof Boolean ? result.getString(column) : "";
        return NEITHER_BIT.matcher(text).matches() ? new BigInteger(text) : value;
    }

    private static @Nullable Object plain(@Nullable Object value) throws SQLException, IOException, JdbcTimes.Infinite {
        if (value == null || value instanceof String || value instanceof Number || value instanceof byte[]) {
            return value;
        } else if (value instanceof Array array) {
            return elements(array);
        } else if (value instanceof Blob blob) {
            try (InputStream bytes = blob.getBinaryStream()) {
                return bytes.readAllBytes();
            }
        } else if (value instanceof Map<?, ?> map) {
            Map<@Nullable Object, @Nullable Object> entries = new LinkedHashMap<>();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                entries.put(plain(entry.getKey()), plain(entry.getValue()));
            }
            return entries;
        } else if (value.getClass().isArray()) {
            List<@Nullable Object> items = new ArrayList<>();
            for (Object item : Objects.requireNonNull(ListView.of(value))) {
                items.add(plain(item));
            }
            return items;
        }
        return JdbcTimes.finite(value instanceof Timestamp time ? time.toLocalDateTime() : value);
    }

    /** Only as the rows of a result can they be asked for in the new classes of times. */
    private static @Nullable Object elements(Array array) throws SQLException, IOException, JdbcTimes.Infinite {
        try (ResultSet rows = array.getResultSet()) {
            JdbcColumn element = new JdbcColumn(rows.getMetaData(), ELEMENT);
            List<@Nullable Object> items = new ArrayList<>();
            while (rows.next()) {
                items.add(element.get(rows));
            }
            return items;
        } catch (SQLFeatureNotSupportedException e) {
            return plain(array.getArray());
        }
    }
}
