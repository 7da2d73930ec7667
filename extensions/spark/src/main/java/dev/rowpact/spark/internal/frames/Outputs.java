package dev.rowpact.spark.internal.frames;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.read.SourceFeed;
import dev.rowpact.internal.report.Finding;
import dev.rowpact.spark.internal.Validation;
import dev.rowpact.spark.internal.rules.Job;
import dev.rowpact.spark.internal.setup.Pairing;
import dev.rowpact.spark.internal.transport.Frozen;
import dev.rowpact.spark.internal.transport.Shipped;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.expressions.JoinedRow;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** The datasets of a validation that carried its rows. */
public record Outputs(SparkSession session, Validation validation) {
    private StructType columns() {
        return validation.job().main().shape().header();
    }

    public Dataset<Row> validRows() {
        return Frames.of(session, valid(), columns());
    }

    public Dataset<Row> rejectedRows() {
        StructType type = ViolationRows.addedTo(columns());
        StructType added = ViolationRows.addedTo(new StructType());
        Shipped<Job> job = validation.shippedJob();
        return Frames.of(
                session,
                validation.fromHomes(home -> {
                    Function<Row, InternalRow> store = Frames.storing(added);
                    List<Row> ofHeader = headerFaults(job.get().main());
                    return Frames.mapped(
                            home,
                            row -> !row.isRejected()
                                    ? Stream.empty()
                                    : Stream.of(new JoinedRow(
                                            requireNonNull(row.values()),
                                            store.apply(RowFactory.create(Stream.concat(
                                                            ofHeader.stream(),
                                                            row.worded().stream()
                                                                    .map(ViolationRows::of))
                                                    .toList())))));
                }),
                type);
    }

    /** Those of the whole table have no row. */
    public Dataset<Row> violations(List<Finding> ofTable) {
        List<Integer> identity = validation.job().identity();
        StructType names = new StructType(
                identity.stream().map(field -> columns().fields()[field]).toArray(StructField[]::new));
        StructType place = new StructType().add("row", DataTypes.LongType);
        place = identity.isEmpty() ? place : place.add("id", names);
        JavaRDD<InternalRow> ofRows = validation.fromHomes(home -> {
            Function<Row, InternalRow> store = Frames.storing(ViolationRows.TYPE);
            return Frames.mapped(
                    home,
                    row -> row.worded().stream()
                            .map(failure -> new JoinedRow(
                                    place(failure.row(), requireNonNull(row.values()), identity, names),
                                    store.apply(ViolationRows.of(failure)))));
        });
        int width = place.size();
        List<Row> tableRows = ofTable.stream().map(ViolationRows::of).toList();
        byte[] frozen = Frozen.of(new ArrayList<>(tableRows));
        JavaRDD<InternalRow> first = JavaSparkContext.fromSparkContext(session.sparkContext())
                .parallelize(List.of(frozen), 1)
                .flatMap(bytes -> ((List<?>) Frozen.thaw(bytes, List.class))
                        .stream()
                                .<InternalRow>map(row -> new JoinedRow(
                                        new GenericInternalRow(width),
                                        Frames.storing(ViolationRows.TYPE).apply((Row) row)))
                                .iterator());
        return Frames.of(
                session,
                first.union(ofRows),
                new StructType(Stream.concat(Stream.of(place.fields()), Stream.of(ViolationRows.TYPE.fields()))
                        .toArray(StructField[]::new)));
    }

    public JavaRDD<Object> validRecords() {
        if (validation.job().options().columns() != null) {
            throw new IllegalArgumentException("a record needs all its columns, and only some were checked");
        }
        Shipped<Job> job = validation.shippedJob();
        return valid().mapPartitions(rows -> new Building(job.get().main(), rows));
    }

    private JavaRDD<InternalRow> valid() {
        return validation.fromHomes(home -> Frames.mapped(
                home, row -> row.isRejected() ? Stream.empty() : Stream.of(requireNonNull(row.values()))));
    }

    /** What rejects every row. */
    public static List<Row> headerFaults(Pairing table) {
        try (SourceFeed header = table.openHeader(
                table.schema(), table.options().settings(0, table.options().columns()))) {
            return header.rejectsEveryRow()
                    ? header.headerFindings(0).stream().map(ViolationRows::of).toList()
                    : List.of();
        }
    }

    public static InternalRow place(long row, InternalRow values, List<Integer> identity, StructType names) {
        Object[] id = IntStream.range(0, identity.size())
                .mapToObj(i -> values.isNullAt(identity.get(i))
                        ? null
                        : values.get(identity.get(i), names.fields()[i].dataType()))
                .toArray();
        return new GenericInternalRow(
                id.length == 0 ? new Object[] {row} : new Object[] {row, new GenericInternalRow(id)});
    }
}
