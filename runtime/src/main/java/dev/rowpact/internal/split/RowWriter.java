package dev.rowpact.internal.split;

import dev.rowpact.internal.read.SourceBatch;
import dev.rowpact.internal.report.Finding;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** Writes some rows of batches to one output. */
interface RowWriter extends Closeable {
    /** The reasons are the row's violations of severity error, or those of the header that reject it. */
    void write(SourceBatch batch, int row, List<Finding> reasons) throws IOException;

    void finish() throws IOException;

    @Override
    default void close() throws IOException {}
}
