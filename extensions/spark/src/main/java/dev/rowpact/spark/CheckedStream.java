package dev.rowpact.spark;

import dev.rowpact.spark.internal.frames.ViolationRows;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;

/** A stream whose rows are checked as they pass. Each query that is started on it reads the source for itself. */
public final class CheckedStream {
    private static final Column REJECTED =
            functions.array_contains(functions.col(ViolationRows.COLUMN).getField("severity"), "error");

    private final Dataset<Row> rows;

    CheckedStream(Dataset<Row> rows) {
        this.rows = rows;
    }

    /**
     * Every row, with an array of its violations in {@code _violations}, warnings among them. Each has the fields {@code column}, {@code rule},
     * {@code ruleId}, {@code severity}, {@code value} and {@code message}.
     */
    public Dataset<Row> rows() {
        return rows;
    }

    /** The rows that no rule rejects, as they were. */
    public Dataset<Row> validRows() {
        return rows.filter(functions.not(REJECTED)).drop(ViolationRows.COLUMN);
    }

    /** The other rows, with their {@code _violations}. */
    public Dataset<Row> rejectedRows() {
        return rows.filter(REJECTED);
    }
}
