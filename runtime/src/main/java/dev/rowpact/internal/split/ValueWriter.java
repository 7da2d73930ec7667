package dev.rowpact.internal.split;

import dev.rowpact.internal.files.OutputFile;
import dev.rowpact.internal.model.BoundColumn;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Writes rows of typed values to one output. */
public interface ValueWriter extends Closeable {
    /** One row to write. */
    interface Row {
        @Nullable
        Object value(BoundColumn column);

        /** The text from which the value of a user's type can be made again. */
        @Nullable
        String spelling(BoundColumn column);

        /** A cell of a column that the contract does not name. */
        default @Nullable String extra(int index) {
            return null;
        }
    }

    /** Writes a file in the format that its name asks for. It appears only once it is whole. */
    static void writeAll(Path path, List<BoundColumn> columns, int size, IntFunction<Row> rows) {
        Split.on(path, () -> {
            Split.check(path, true);
            try (OutputFile file = new OutputFile(path);
                    ValueWriter writer = ValueWriters.open(file, columns, List.of())) {
                for (int row = 0; row < size; row++) {
                    writer.write(rows.apply(row));
                }
                writer.finish();
                file.complete();
                file.publish();
            }
        });
    }

    void write(Row row) throws IOException;

    void finish() throws IOException;

    @Override
    default void close() throws IOException {}
}
