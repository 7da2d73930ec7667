package dev.rowpact.catalog.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.sql.SQLException;
import java.util.List;

/** The steps that make the schema. A file's version is the number of steps that it has had, so a released step never changes. */
record Migrations(List<String> steps) {
    static final String FOREIGN = "it is not a Rowpact catalog";

    /** "RPCT", in the file's header. */
    private static final int APPLICATION_ID = 0x52504354;

    static Migrations current() {
        return new Migrations(List.of(script("schema-1.sql")));
    }

    /** Refuses a newer catalog and any other database, except an empty one. */
    boolean areDue(Sql sql) throws SQLException, IOException {
        long application = sql.number("PRAGMA application_id");
        long version = version(sql);
        boolean empty = application == 0 && version == 0 && sql.number("SELECT count(*) FROM sqlite_schema") == 0;
        if (!empty && (application != APPLICATION_ID || version < 1)) {
            throw new IOException(FOREIGN);
        }
        if (version > steps.size()) {
            throw new IOException("it has the schema version " + version + ", and this Rowpact knows versions up to "
                    + steps.size() + "; use a newer one");
        }
        return version < steps.size();
    }

    /** The caller holds the write lock, so another process has taken either all of the steps or none. */
    void apply(Sql sql) throws SQLException {
        for (String step : steps.subList((int) version(sql), steps.size())) {
            sql.script(step);
        }
        sql.script("PRAGMA application_id = " + APPLICATION_ID + "; PRAGMA user_version = " + steps.size());
    }

    private static long version(Sql sql) throws SQLException {
        return sql.number("PRAGMA user_version");
    }

    private static String script(String name) {
        try (InputStream in = requireNonNull(Migrations.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
