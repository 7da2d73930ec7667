package dev.rowpact.spark.internal.setup;

import dev.rowpact.ReadOptions;
import dev.rowpact.internal.Bridge;
import dev.rowpact.internal.engine.RowConsumer;
import dev.rowpact.internal.engine.Run;
import dev.rowpact.internal.engine.RunSettings;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.ContractOrigin;
import dev.rowpact.internal.model.DocumentFacts;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.read.Opener;
import dev.rowpact.internal.read.ReadRequest;
import dev.rowpact.internal.read.SourceFeed;
import dev.rowpact.spark.internal.cells.ScannedRows;
import dev.rowpact.spark.internal.cells.Shape;
import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.spark.TaskContext;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;

/** A contract with the shape of its dataset and the options: all that a task needs to start the engine. */
public final class Pairing implements Serializable {
    private static final long serialVersionUID = 1;

    private final ContractOrigin origin;
    private final Shape shape;
    private final Options options;
    private transient @Nullable Schema schema;

    private Pairing(ContractOrigin origin, Shape shape, Options options) {
        this.origin = origin;
        this.shape = shape;
        this.options = options;
    }

    /** Columns that the contract does not have, such as those that Spark makes of folders' names, have no say in how text is read. */
    public static Pairing of(ContractOrigin origin, StructType header, Options options) {
        Pairing first = new Pairing(origin, Shape.of(header, false), options);
        try (SourceFeed match = first.openHeader(first.schema(), options.settings(0, Set.of()))) {
            return first.with(Shape.of(
                    header,
                    IntStream.range(0, header.size()).filter(match::isRead).allMatch(first.shape::isText)));
        }
    }

    public Pairing with(Shape other) {
        Pairing copy = new Pairing(origin, other, options);
        copy.schema = schema();
        return copy;
    }

    public synchronized Schema schema() {
        schema = schema != null ? schema : Bridge.get().schema(origin.load());
        return schema;
    }

    public Shape shape() {
        return shape;
    }

    public Options options() {
        return options;
    }

    /** The rules are this contract's, or others in their places. */
    public SourceFeed open(Schema rules, Opener rows, RunSettings settings) {
        DocumentFacts document = rules.spec().document();
        ReadOptions reading =
                document == null ? options.reading() : document.dialect().apply(options.reading());
        return SourceFeed.open("dataset", rows, new ReadRequest(rules, reading, settings, false));
    }

    /** A feed without rows, which tells how the columns match. */
    public SourceFeed openHeader(Schema rules, RunSettings settings) {
        return open(rules, ScannedRows.of(shape, Collections.emptyIterator()), settings);
    }

    /** The contract's columns that read a position in the header. */
    List<BoundColumn> columnsIn(int field) {
        try (SourceFeed header = openHeader(schema(), options.settings(0, Set.of()))) {
            return schema().columns().stream()
                    .filter(column ->
                            IntStream.of(header.fields(column.index())).anyMatch(one -> one == field))
                    .toList();
        }
    }

    /** Starts a run that ends with its task at the latest, and so leaves no file behind. */
    public Run start(Schema rules, Opener rows, RunSettings settings, @Nullable RowConsumer consumer) {
        Run run = Run.start(rules, open(rules, rows, settings), settings, true, consumer);
        TaskContext.get().addTaskCompletionListener((TaskCompletionListener) task -> run.close());
        return run;
    }
}
