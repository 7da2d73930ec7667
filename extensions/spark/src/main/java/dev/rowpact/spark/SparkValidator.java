package dev.rowpact.spark;

import static java.util.Objects.requireNonNull;

import dev.rowpact.Contract;
import dev.rowpact.InvalidDataException;
import dev.rowpact.ReadOptions;
import dev.rowpact.Report;
import dev.rowpact.ValidationOptions;
import dev.rowpact.internal.Bridge;
import dev.rowpact.internal.model.ContractOrigin;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.spark.internal.Request;
import dev.rowpact.spark.internal.frames.Frames;
import dev.rowpact.spark.internal.frames.Outputs;
import dev.rowpact.spark.internal.frames.StoredTypes;
import dev.rowpact.spark.internal.frames.Streaming;
import dev.rowpact.spark.internal.setup.Origins;
import dev.rowpact.spark.internal.transport.Frozen;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.StructType;

/**
 * Checks Spark's datasets against a contract, with the answers that the contract gives anywhere else. It is immutable, and for the driver.
 *
 * <pre>{@code
 * Report report = SparkValidator.of(OrderContract.INSTANCE).validate(spark.read().parquet("orders"));
 * }</pre>
 *
 * <p>Rows count from 1 through the partitions in their order, or in that of {@link #withOrder}. What cannot work is an
 * {@link IllegalArgumentException} before any row is checked, and a task that fails gives Spark's own exception. Invalid data is neither: the
 * report tells of it. Spark Connect is not supported.
 *
 * @param <T> the contract's record
 */
public final class SparkValidator<T> {
    private final Request request;

    private SparkValidator(Request request) {
        this.request = request;
    }

    /**
     * For a contract from a record, whose classes the executors must have, or from a document.
     *
     * @throws IllegalArgumentException for a contract that was built in code, which needs {@link #suppliedBy}
     */
    public static <T> SparkValidator<T> of(Contract<T> contract) {
        return of(Origins.of(contract), contract);
    }

    /** For a contract that is built in code. */
    public static <T> SparkValidator<T> suppliedBy(ContractSupplier<T> supplier) {
        return of(supplier::get, supplier.get());
    }

    private static <T> SparkValidator<T> of(ContractOrigin origin, Contract<T> contract) {
        return new SparkValidator<>(new Request(
                origin,
                contract,
                ValidationOptions.defaults(),
                ReadOptions.defaults(),
                List.of(),
                List.of(),
                Map.of()));
    }

    /**
     * Sets how many violations are kept, the vocabularies, clock, columns, hidden values, and a task's memory budget. Kept violations go to the
     * driver, and vocabularies must be serializable. Threads are Spark's, and the other options are refused when a dataset is checked.
     */
    public SparkValidator<T> withOptions(ValidationOptions options) {
        return with(
                requireNonNull(options), request.reading(), request.order(), request.identity(), request.referenced());
    }

    /** Sets how cells are read: strictness, the decimal mark, the order of day and month, and the limits on a row. */
    public SparkValidator<T> withReading(ReadOptions reading) {
        return with(
                request.options(), requireNonNull(reading), request.order(), request.identity(), request.referenced());
    }

    /**
     * Sorts the rows first, which costs another reading and a shuffle of them. Rules on order, and the numbers of rows, then go by that order, in
     * which ties stay as they were. Numbers and dates that the dataset has as text are refused unless they are cast.
     */
    public SparkValidator<T> withOrder(org.apache.spark.sql.Column... order) {
        return with(request.options(), request.reading(), List.of(order), request.identity(), request.referenced());
    }

    /**
     * Names the columns that identify a row, exactly as the dataset spells them. Their values end each message of a row in the report, and are the
     * {@code id} of {@link CheckedDataset#violations}. They need not be the contract's columns, and cannot be hidden ones.
     */
    public SparkValidator<T> withIdentity(String... columns) {
        return with(request.options(), request.reading(), request.order(), List.of(columns), request.referenced());
    }

    /**
     * Supplies the dataset of a contract that this one refers to, besides those of earlier calls. Only its keys are read, once for each rule that
     * refers to them and as the other validator reads cells. It is not itself checked.
     */
    public SparkValidator<T> withReferenced(SparkValidator<?> other, Dataset<Row> dataset) {
        String record = Bridge.get().schema(other.request.contract()).spec().record();
        if (record.equals(schema().spec().record())) {
            throw new IllegalArgumentException("a contract's references to itself go to the dataset that is checked");
        }
        Map<String, Request.Referenced> all = new HashMap<>(request.referenced());
        all.put(record, new Request.Referenced(other.request, requireNonNull(dataset)));
        return with(request.options(), request.reading(), request.order(), request.identity(), Map.copyOf(all));
    }

    /**
     * Checks a dataset now, in one pass. If text must be read as numbers or dates, a look at the first rows comes before that.
     *
     * @throws IllegalArgumentException for a stream, which needs {@link #checkStream}
     */
    public Report validate(Dataset<Row> dataset) {
        return request.start(dataset, false).conclude().report();
    }

    /**
     * Checks a dataset now, and keeps a copy of its rows in Spark's shuffle files, for datasets of the valid rows, the rejected ones and all
     * violations. Spark removes those files when the result and its datasets are no longer referred to.
     */
    public CheckedDataset<T> check(Dataset<Row> dataset) {
        return new CheckedDataset<>(new Outputs(dataset.sparkSession(), request.start(dataset, true)));
    }

    /**
     * Applies the cell and row rules to a stream, or lazily to any dataset. Nothing is guessed from the first rows.
     *
     * @throws IllegalArgumentException naming the rules that need other rows
     * @throws InvalidDataException if the columns are not those that the contract demands
     */
    public CheckedStream checkStream(Dataset<Row> stream) {
        if (!request.order().isEmpty()) {
            throw new IllegalArgumentException("a stream cannot be put in order");
        }
        return new CheckedStream(Streaming.annotate(request.pairing(stream), stream));
    }

    /**
     * The contract's columns as Spark's types, all nullable. Decimals have 38 digits, with the fraction of {@code @Digits} or else 18, and what Spark
     * has no type for is a string.
     *
     * @throws IllegalArgumentException for a record that contains itself
     */
    public StructType structType() {
        return new StoredTypes(schema()).type();
    }

    /** A column of a dataset that has the contract's names, as those of {@link #toDataset} do. */
    public org.apache.spark.sql.Column column(dev.rowpact.Column<T, ?> column) {
        Bridge.get().indexIn(schema(), column);
        return functions.col("`" + column.name().replace("`", "``") + "`");
    }

    /** Records as a dataset of the {@link #structType}. They are not checked, but a value that Spark would have to round fails its task. */
    public Dataset<Row> toDataset(SparkSession session, JavaRDD<T> records) {
        byte[] origin = Frozen.of(request.origin());
        return Frames.of(
                session,
                records.mapPartitions(some -> {
                    StoredTypes types = new StoredTypes(Bridge.get()
                            .schema(Frozen.thaw(origin, ContractOrigin.class).load()));
                    Function<Row, InternalRow> store = Frames.storing(types.type());
                    return Frames.mapped(some, record -> Stream.of(store.apply(types.row(record))));
                }),
                structType());
    }

    /** The same for records on the driver, which need not be serializable. */
    public Dataset<Row> toDataset(SparkSession session, List<? extends T> records) {
        StoredTypes types = new StoredTypes(schema());
        return session.createDataFrame(records.stream().map(types::row).toList(), types.type());
    }

    private Schema schema() {
        return Bridge.get().schema(request.contract());
    }

    private SparkValidator<T> with(
            ValidationOptions options,
            ReadOptions reading,
            List<org.apache.spark.sql.Column> order,
            List<String> identity,
            Map<String, Request.Referenced> referenced) {
        return new SparkValidator<>(
                new Request(request.origin(), request.contract(), options, reading, order, identity, referenced));
    }
}
