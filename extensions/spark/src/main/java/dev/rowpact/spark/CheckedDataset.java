package dev.rowpact.spark;

import dev.rowpact.Report;
import dev.rowpact.internal.report.Finding;
import dev.rowpact.spark.internal.Validation;
import dev.rowpact.spark.internal.frames.Outputs;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** A dataset that has been checked. Its parts are lazy, and all come from the one reading that the report tells of. */
public final class CheckedDataset<T> {
    private final Outputs outputs;
    private final Report report;
    private final List<Finding> ofTable;

    CheckedDataset(Outputs outputs) {
        Validation.Result result = outputs.validation().conclude();
        this.outputs = outputs;
        this.report = result.report();
        this.ofTable = result.ofTable();
    }

    /** The usual report. */
    public Report report() {
        return report;
    }

    /**
     * Every violation, kept or not, in the columns {@code row}, {@code id} if columns identify a row, {@code column}, {@code rule},
     * {@code ruleId}, {@code severity}, {@code value} and {@code message}. Those of the whole table have no row.
     */
    public Dataset<Row> violations() {
        return outputs.violations(ofTable);
    }

    /** The rows that no rule rejects, as they were. A warning rejects none, nor does a failed rule of the whole table: see the {@link #report}. */
    public Dataset<Row> validRows() {
        return outputs.validRows();
    }

    /**
     * The other rows as they were, sensitive values included. The added column {@code _violations} is an array of structs with the fields of
     * {@link #violations} from {@code column} on.
     */
    public Dataset<Row> rejectedRows() {
        return outputs.rejectedRows();
    }

    /**
     * The valid rows as records. To be collected or shuffled, a record must be serializable.
     *
     * @throws IllegalArgumentException if only some columns were checked
     */
    @SuppressWarnings("unchecked")
    public JavaRDD<T> validRecords() {
        return (JavaRDD<T>) outputs.validRecords();
    }
}
