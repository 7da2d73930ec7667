package dev.rowpact.internal.read;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** An open table of some format. */
public interface RowReader extends Closeable {
    /** The names of the table's fields. */
    List<String> header();

    /** Fills cleared rows that are as wide as the header, and returns false at the end of the table. */
    boolean fill(RawRows rows, int mostRows) throws IOException;

    /** What reading forgave or guessed. */
    List<String> notes();
}
