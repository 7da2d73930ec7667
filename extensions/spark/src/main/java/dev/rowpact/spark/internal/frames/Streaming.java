package dev.rowpact.spark.internal.frames;

import dev.rowpact.internal.Bridge;
import dev.rowpact.internal.engine.Batch;
import dev.rowpact.internal.engine.Run;
import dev.rowpact.internal.engine.RunSettings;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.report.Finding;
import dev.rowpact.spark.internal.cells.ScannedRows;
import dev.rowpact.spark.internal.home.Verdicts;
import dev.rowpact.spark.internal.rules.Lane;
import dev.rowpact.spark.internal.rules.StandIn;
import dev.rowpact.spark.internal.setup.Pairing;
import dev.rowpact.spark.internal.transport.Frozen;
import dev.rowpact.spark.internal.transport.Pump;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.UnsafeProjection;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import scala.jdk.javaapi.CollectionConverters;

/** Adds to each row of a stream the violations of its cell and row rules. */
public final class Streaming extends Pump<Row> {
    private final Deque<Row> waiting = new ArrayDeque<>();
    private final Run run;

    private Streaming(Pairing table, Iterator<Row> input) {
        StructType type = Verbatim.typeOf(table.shape().header());
        Function<Row, InternalRow> store = Frames.storing(type);
        UnsafeProjection flatten = UnsafeProjection.create(type);
        Iterator<InternalRow> stored = Frames.mapped(input, row -> {
            waiting.add(row);
            return Stream.of(flatten.apply(store.apply(row)));
        });
        this.run = table.start(
                table.schema(),
                ScannedRows.of(table.shape(), stored),
                table.options().settings(0, table.options().columns()),
                new Verdicts(true) {
                    @Override
                    public void accept(Batch batch, List<Finding> findings) {
                        Map<Long, List<Row>> byRow = findings.stream()
                                .collect(Collectors.groupingBy(
                                        Finding::row, Collectors.mapping(ViolationRows::of, Collectors.toList())));
                        for (int row = 0; row < batch.size(); row++) {
                            List<@Nullable Object> values = new ArrayList<>(
                                    CollectionConverters.asJava(waiting.remove().toSeq()));
                            values.add(CollectionConverters.asScala(byRow.getOrDefault(batch.number(row), List.of()))
                                    .toSeq());
                            emit(RowFactory.create(values.toArray()));
                        }
                    }
                });
    }

    public static Dataset<Row> annotate(Pairing table, Dataset<Row> stream) {
        Schema schema = table.schema();
        RunSettings settings =
                table.options().settings(Long.MAX_VALUE, table.options().columns());
        List<String> spanning = schema.rules().stream()
                .filter(rule ->
                        rule.judge() instanceof SpanningJudge && table.options().selectsAll(Lane.columns(schema, rule)))
                .map(rule -> rule.info().id())
                .toList();
        if (!spanning.isEmpty()) {
            throw new IllegalArgumentException(
                    "a stream cannot be checked for " + String.join(", ", spanning)
                            + ", which need other rows; validate each micro-batch in foreachBatch, or the table that the stream writes");
        }
        Schema rules = schema.withRules(rule -> rule.judge() instanceof SpanningJudge ? StandIn.idle(rule) : rule);
        Bridge.get()
                .report(
                        Run.start(rules, table.openHeader(rules, settings), settings, false, null)
                                .finish(),
                        schema)
                .orThrow();
        byte[] frozen = Frozen.of(table);
        StructType annotated = ViolationRows.addedTo(stream.schema());
        StructType travelling = Verbatim.typeOf(stream.schema());
        return Verbatim.cast(
                Verbatim.unwrap(stream)
                        .mapPartitions(
                                (MapPartitionsFunction<Row, Row>)
                                        rows -> new Streaming(Frozen.thaw(frozen, Pairing.class), rows),
                                Verbatim.encoder(travelling.add("c" + travelling.size(), ViolationRows.LIST, false))),
                annotated);
    }

    @Override
    protected boolean step() {
        return run.next() != null;
    }
}
