package dev.rowpact.format;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes typed rows. Closing it without {@link #finish} only releases what it holds. */
public interface TableWriter extends Closeable {
    /** A column to write. */
    final class Field {
        private final String name;
        private final Class<?> type;

        /** A column with this name and class of values. */
        public Field(String name, Class<?> type) {
            this.name = name;
            this.type = type;
        }

        /** The column's name. */
        public String name() {
            return name;
        }

        /**
         * The class of its values, never a primitive: a box, a big number, {@code UUID}, a {@code java.time} type or
         * {@code String}. Characters, enums and users' types come as strings.
         */
        public Class<?> type() {
            return type;
        }
    }

    /** Writes one row, which has a value or null for each field. The list is used again. */
    void write(List<@Nullable Object> row) throws IOException;

    /** Writes whatever ends the file. */
    void finish() throws IOException;
}
