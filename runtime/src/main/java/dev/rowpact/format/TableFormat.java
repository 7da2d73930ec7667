package dev.rowpact.format;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/**
 * A file format, found through {@link java.util.ServiceLoader}. One instance serves all threads. Loading it should be
 * cheap, and leave its libraries alone until {@link #open}.
 */
public interface TableFormat {
    /** The name for {@link dev.rowpact.ReadOptions#withFormat}, which is also its files' extension, such as {@code xlsx}. */
    String name();

    /** Whether a file that starts with these bytes is of this format. They are the first 512, or all if there are fewer. */
    boolean recognizes(byte[] head);

    /**
     * Opens a table.
     *
     * @throws IOException with a message for users, to which the source's name is prefixed. Any other exception from
     *     this method or the reader is reported as a damaged file.
     */
    TableReader open(FormatInput input) throws IOException;

    /** Whether {@link #write} works. */
    default boolean canWrite() {
        return false;
    }

    /** Starts writing typed rows. The caller closes the stream. */
    default TableWriter write(List<TableWriter.Field> fields, OutputStream out) throws IOException {
        throw new IOException("rows cannot be written as " + name());
    }
}
