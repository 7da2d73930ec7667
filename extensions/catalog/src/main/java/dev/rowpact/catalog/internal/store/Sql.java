package dev.rowpact.catalog.internal.store;

import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs statements within one transaction. Users' text is only ever a parameter. */
final class Sql implements AutoCloseable {
    interface Row<T> {
        T read(ResultSet row) throws SQLException, IOException;
    }

    private final Connection connection;
    private final Map<String, PreparedStatement> prepared = new HashMap<>();

    Sql(Connection connection) {
        this.connection = connection;
    }

    /** Runs any number of statements without parameters. */
    void script(String statements) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.executeUpdate(statements);
        }
    }

    void update(String text, @Nullable Object... parameters) throws SQLException {
        bound(text, parameters).executeUpdate();
    }

    <T> List<T> list(String text, Row<T> reader, @Nullable Object... parameters) throws SQLException, IOException {
        List<T> items = new ArrayList<>();
        try (ResultSet rows = bound(text, parameters).executeQuery()) {
            while (rows.next()) {
                items.add(reader.read(rows));
            }
        }
        return items;
    }

    /** The first value of the first row, or 0. */
    long number(String text, @Nullable Object... parameters) throws SQLException {
        try (ResultSet rows = bound(text, parameters).executeQuery()) {
            return rows.next() ? rows.getLong(1) : 0;
        }
    }

    private PreparedStatement bound(String text, @Nullable Object[] parameters) throws SQLException {
        PreparedStatement statement = prepared.get(text);
        if (statement == null) {
            statement = connection.prepareStatement(text);
            prepared.put(text, statement);
        }
        for (int i = 0; i < parameters.length; i++) {
            statement.setObject(i + 1, parameters[i]);
        }
        return statement;
    }

    @Override
    public void close() throws SQLException {
        for (PreparedStatement statement : prepared.values()) {
            statement.close();
        }
    }
}
