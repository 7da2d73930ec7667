package dev.rowpact.catalog.internal.store;

import dev.rowpact.internal.files.OutputFile;
import dev.rowpact.internal.read.SourceErrors;
import dev.rowpact.internal.text.Words;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteOpenMode;

/**
 * A catalog's file, with one transaction at a time. It keeps SQLite's rollback journal: the catalog is then a single file
 * between runs, can be read from a folder that cannot be written, and needs no memory shared between processes.
 */
public final class Database implements AutoCloseable {
    private static final int PATIENCE_MILLIS = 300_000;
    private static final int LEAST_BYTES = 512;

    interface Work<T> {
        T in(Sql sql) throws SQLException, IOException;
    }

    private final Path file;
    private final Connection connection;
    private final Migrations migrations;

    private Database(Path file, Connection connection, Migrations migrations) {
        this.file = file;
        this.connection = connection;
        this.migrations = migrations;
    }

    public static Database open(Path file) {
        return open(file, Migrations.current());
    }

    /** Makes no file, since a mistyped name would then look like a catalog without runs. */
    public static Database openExisting(Path file) {
        if (!Files.exists(file)) {
            throw failure(file, new IOException("there is no such file; land and validate --catalog make one"));
        }
        return open(file);
    }

    static Database open(Path file, Migrations migrations) {
        Database database = new Database(file, connect(file), migrations);
        try {
            if (database.transaction("BEGIN", migrations::areDue)) {
                database.write(sql -> true);
            }
            return database;
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    private static Connection connect(Path file) {
        SQLiteConfig config = new SQLiteConfig();
        config.setBusyTimeout(PATIENCE_MILLIS);
        config.setOpenMode(SQLiteOpenMode.OPEN_URI);
        config.setGetGeneratedKeys(false);
        try {
            Path place = OutputFile.placeOf(file);
            // SQLite would take a file of one byte for an empty one, and overwrite it.
            if (Files.exists(place) && Files.size(place) > 0 && Files.size(place) < LEAST_BYTES) {
                throw new IOException(Migrations.FOREIGN);
            }
            return config.createConnection("jdbc:sqlite:" + place.toUri());
        } catch (SQLException | IOException e) {
            throw failure(file, e);
        }
    }

    <T> T read(Work<T> work) {
        return transaction("BEGIN", work);
    }

    /** Takes the write lock first, since SQLite does not wait for it within a transaction that has read. */
    <T> T write(Work<T> work) {
        return transaction("BEGIN IMMEDIATE", sql -> {
            // A newer Rowpact may have migrated the file since it was opened.
            if (migrations.areDue(sql)) {
                migrations.apply(sql);
            }
            return work.in(sql);
        });
    }

    private synchronized <T> T transaction(String begin, Work<T> work) {
        try (Sql sql = new Sql(connection)) {
            sql.script(begin);
            try {
                T result = work.in(sql);
                sql.script("COMMIT");
                return result;
            } catch (SQLException | IOException | RuntimeException | Error e) {
                rollBack(sql, e);
                throw e;
            }
        } catch (SQLException | IOException e) {
            throw failure(file, e);
        }
    }

    private static void rollBack(Sql sql, Throwable cause) {
        try {
            sql.script("ROLLBACK");
        } catch (SQLException alreadyRolledBack) {
            cause.addSuppressed(alreadyRolledBack);
        }
    }

    @Override
    public synchronized void close() {
        try {
            connection.close();
        } catch (SQLException e) {
            throw failure(file, e);
        }
    }

    private static UncheckedIOException failure(Path file, Exception cause) {
        String message = Words.printable("cannot use the catalog " + file + ": " + reason(cause));
        return new UncheckedIOException(message, new IOException(message, cause));
    }

    private static String reason(Exception cause) {
        if (cause instanceof IOException failure) {
            return SourceErrors.reason(failure);
        }
        return switch (SQLiteErrorCode.getErrorCode(((SQLException) cause).getErrorCode())) {
            case SQLITE_NOTADB -> Migrations.FOREIGN;
            case SQLITE_CORRUPT -> "it is damaged";
            case SQLITE_BUSY -> "another process has kept it locked for " + PATIENCE_MILLIS / 60_000 + " minutes";
            case SQLITE_READONLY, SQLITE_CANTOPEN -> "it or its folder cannot be opened or written";
            case SQLITE_FULL -> "the disk is full";
            default -> String.valueOf(cause.getMessage());
        };
    }
}
