package dev.rowpact.spark.internal.setup;

import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.read.Guesses;
import dev.rowpact.internal.read.SourceFeed;
import dev.rowpact.internal.types.EnumType;
import dev.rowpact.internal.types.TextType;
import dev.rowpact.spark.internal.cells.ScannedRows;
import dev.rowpact.spark.internal.cells.Shape;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.functions;
import org.jspecify.annotations.Nullable;

/** A dataset that is ready to be scanned: cut to the columns that are needed, and with its spelling settled. */
public record Input(Pairing pairing, JavaRDD<InternalRow> rows) {
    private static final int SAMPLE_ROWS = 10_000;
    private static final int SAMPLE_CELLS = 4_000_000;

    /**
     * Weighs the first rows, if any text must be read as something else.
     *
     * @param columns the contract's columns to read, or null for all
     * @param alsoScanned positions in the header
     */
    public static Input of(
            Pairing unsettled, Dataset<Row> dataset, @Nullable Set<Integer> columns, List<Integer> alsoScanned) {
        Shape whole = unsettled.shape();
        Schema schema = unsettled.schema();
        Set<Integer> fields = new TreeSet<>(alsoScanned);
        boolean needsGuesses = false;
        try (SourceFeed header =
                unsettled.openHeader(schema, unsettled.options().settings(0, columns))) {
            for (BoundColumn column : schema.columns()) {
                for (int field : columns == null || columns.contains(column.index())
                        ? header.fields(column.index())
                        : new int[0]) {
                    fields.add(field);
                    needsGuesses |= whole.isText(field)
                            && !(column.type() instanceof TextType || column.type() instanceof EnumType);
                }
            }
        }
        // By position, since names may repeat or hold dots.
        Dataset<Row> scanned = dataset.toDF(IntStream.range(0, whole.header().size())
                        .mapToObj(field -> "c" + field)
                        .toArray(String[]::new))
                .select(fields.stream().map(field -> functions.col("c" + field)).toArray(Column[]::new));
        JavaRDD<InternalRow> rows = scanned.queryExecution().toRdd().toJavaRDD();
        Shape shape = new Shape(whole.header(), List.copyOf(fields), null);
        Guesses guesses = Guesses.NONE;
        if (needsGuesses) {
            List<InternalRow> first = rows.map(InternalRow::copy)
                    .take(Math.min(SAMPLE_ROWS, SAMPLE_CELLS / whole.header().size() + 1));
            try (SourceFeed sample = unsettled.open(
                    schema,
                    ScannedRows.of(shape, first.iterator()),
                    unsettled.options().settings(0, columns))) {
                guesses = sample.guesses();
            }
        }
        return new Input(unsettled.with(new Shape(shape.header(), shape.scanned(), guesses)), rows);
    }
}
