package dev.rowpact.internal.read;

import dev.rowpact.internal.types.ValueType;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An open table of some format. */
public interface RowReader extends Closeable {
    /** The names of the fields, with null for a place that holds no column. It may name more than rows have cells for. */
    List<@Nullable String> header();

    /** The same as far as so many rows show it, however far reading has got. */
    default List<@Nullable String> header(long rows) {
        return header();
    }

    /** The columns' names as the table has them, in its order. */
    default List<String> names(long rows) {
        return header(rows).stream().filter(Objects::nonNull).toList();
    }

    /** How many cells each raw row has. */
    default int width() {
        return header().size();
    }

    /** How columns find their fields, whatever the contract says, or null to leave that to the contract. */
    default @Nullable Boolean matchesByPosition() {
        return null;
    }

    /** Where a field stands among the others in so many rows, for a contract that demands an order. */
    default int position(int field, long rows) {
        return field;
    }

    /** Whether the header is known well enough to start. Rows of keys have to be read ahead until it is. */
    default boolean isSettled() {
        return true;
    }

    /** The field that holds, as a JSON object, all that a row has beyond the contract's columns, or -1. */
    default int otherKeysField() {
        return -1;
    }

    /** For a part of a table, what the whole table's first rows showed. Otherwise its own first rows are weighed. */
    default @Nullable Guesses guesses() {
        return null;
    }

    /** Whether the rows are a selection from a table, with their numbers there in place of lines. */
    default boolean numbersRowsByLine() {
        return false;
    }

    default boolean isSeparatedBySemicolons() {
        return false;
    }

    /** Says, before the first row, which type each field is wanted as, with null for one that no column reads. */
    default void select(@Nullable ValueType[] types) throws IOException {}

    /** Fills cleared rows, and returns false at the end of the table. */
    boolean fill(RawRows rows, int mostRows) throws IOException;

    /** Input that was read ahead of its turn. */
    interface Lookahead {
        /** Does, on any thread, what can be done without the rows before. */
        void scan();

        /** Stands in for {@link RowReader#fill}, in its turn. */
        boolean fill(int mostRows) throws IOException;
    }

    /** Reads the next input into cleared rows, while earlier ones may still be being filled, or returns null. */
    default @Nullable Lookahead readAhead(RawRows rows, int mostRows) {
        return null;
    }

    /** What reading forgave or guessed. */
    List<String> notes();

    /** The same for a run that stopped at the row that starts on a line, however far reading had got. */
    default List<String> notes(long lastLine) {
        return notes();
    }

    @Override
    default void close() throws IOException {}
}
