package dev.rowpact.spark.internal.setup;

import dev.rowpact.internal.engine.RunSettings;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.read.Guesses;
import dev.rowpact.internal.read.SourceFeed;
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
import org.apache.spark.sql.catalyst.expressions.UnsafeProjection;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import scala.jdk.javaapi.CollectionConverters;

/** A dataset that is ready to be scanned: cut to the columns that are needed, and with its spelling settled. */
public record Input(Pairing pairing, JavaRDD<InternalRow> rows) {

    /**
     * Weighs the first rows, if any text must be read as numbers or dates.
     *
     * @param columns the contract's columns to read, or null for all
     * @param alsoScanned positions in the header
     */
    public static Input of(
            Pairing unsettled, Dataset<Row> dataset, @Nullable Set<Integer> columns, List<Integer> alsoScanned) {
        Shape whole = unsettled.shape();
        RunSettings settings = unsettled.options().settings(0, columns);
        Set<Integer> fields = new TreeSet<>(alsoScanned);
        Set<Integer> weighed = new TreeSet<>();
        try (SourceFeed header = unsettled.openHeader(unsettled.schema(), settings)) {
            for (BoundColumn column : unsettled.schema().columns()) {
                if (settings.selects(column.index())) {
                    List<Integer> own =
                            IntStream.of(header.fields(column.index())).boxed().toList();
                    fields.addAll(own);
                    weighed.addAll(Guesses.mayConcern(column) ? own : List.of());
                }
            }
        }
        // By position, since names may repeat or hold dots.
        JavaRDD<InternalRow> rows = dataset.toDF(
                        IntStream.range(0, whole.header().size())
                                .mapToObj(field -> "c" + field)
                                .toArray(String[]::new))
                .select(fields.stream().map(field -> functions.col("c" + field)).toArray(Column[]::new))
                .queryExecution()
                .toRdd()
                .toJavaRDD();
        Guesses guesses = Guesses.NONE;
        if (weighed.stream().anyMatch(whole::isText)) {
            Shape sampled = whole.scanning(weighed, null);
            List<InternalRow> first = firstRows(rows, whole.scanning(fields, null), sampled);
            try (SourceFeed sample =
                    unsettled.open(unsettled.schema(), ScannedRows.of(sampled, first.iterator()), settings)) {
                guesses = sample.guesses();
            }
        }
        return new Input(unsettled.with(whole.scanning(fields, guesses)), rows);
    }

    /** Only the cells that are weighed go to the driver. */
    private static List<InternalRow> firstRows(JavaRDD<InternalRow> rows, Shape scanned, Shape sampled) {
        StructType type = scanned.scannedType();
        List<Integer> positions =
                sampled.scanned().stream().map(scanned.scanned()::indexOf).toList();
        return rows.mapPartitions(some -> {
                    UnsafeProjection narrow = Shape.picking(type, positions);
                    return CollectionConverters.asJava(CollectionConverters.asScala(some)
                            .<InternalRow>map(row -> narrow.apply(row).copy()));
                })
                .take(Guesses.rowsWeighed(scanned.header().size()));
    }
}
