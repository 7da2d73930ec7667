package dev.rowpact.spark.internal.frames;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.report.Finding;
import dev.rowpact.spark.internal.home.Failure;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Violations as Spark's rows, with the names that they have in a report's JSON. */
public final class ViolationRows {
    public static final String COLUMN = "_violations";
    public static final StructType TYPE = new StructType()
            .add("column", DataTypes.StringType)
            .add("rule", DataTypes.StringType, false)
            .add("ruleId", DataTypes.StringType, false)
            .add("severity", DataTypes.StringType, false)
            .add("value", DataTypes.StringType)
            .add("message", DataTypes.StringType, false);

    static final DataType LIST = DataTypes.createArrayType(TYPE, false);

    private ViolationRows() {}

    /** A dataset's columns, and then one for a row's violations. */
    public static StructType addedTo(StructType columns) {
        if (Stream.of(columns.fieldNames()).anyMatch(COLUMN::equalsIgnoreCase)) {
            throw new IllegalArgumentException("the dataset has a column " + COLUMN + " already; drop or rename it");
        }
        return columns.add(COLUMN, LIST, false);
    }

    public static Row of(Failure failure) {
        return of(
                failure.column(),
                failure.kind().name(),
                failure.kind().id(),
                failure.kind().isError(),
                failure.value(),
                requireNonNull(failure.message()));
    }

    public static Row of(Finding found) {
        return of(
                found.column(),
                found.rule().name(),
                found.rule().id(),
                found.rule().isError(),
                found.value(),
                found.message());
    }

    private static Row of(
            @Nullable String column, String rule, String id, boolean isError, @Nullable String value, String message) {
        return RowFactory.create(column, rule, id, isError ? "error" : "warning", value, message);
    }
}
