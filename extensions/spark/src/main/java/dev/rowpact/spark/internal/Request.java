package dev.rowpact.spark.internal;

import dev.rowpact.Contract;
import dev.rowpact.ReadOptions;
import dev.rowpact.ValidationOptions;
import dev.rowpact.internal.keys.References;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.ContractOrigin;
import dev.rowpact.internal.model.Secrecy;
import dev.rowpact.internal.read.Guesses;
import dev.rowpact.internal.read.SourceFeed;
import dev.rowpact.internal.report.Finding;
import dev.rowpact.internal.text.Names;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.NumberType;
import dev.rowpact.internal.types.TemporalType;
import dev.rowpact.spark.internal.cells.Shape;
import dev.rowpact.spark.internal.rules.Job;
import dev.rowpact.spark.internal.rules.Lane;
import dev.rowpact.spark.internal.setup.Input;
import dev.rowpact.spark.internal.setup.Options;
import dev.rowpact.spark.internal.setup.Pairing;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;

/** What a user has asked for. It refuses what cannot work before any job starts. */
public record Request(
        ContractOrigin origin,
        Contract<?> contract,
        ValidationOptions options,
        ReadOptions reading,
        List<Column> order,
        List<String> identity,
        Map<String, Referenced> referenced) {
    /** A dataset that has keys, and how it is read. */
    public record Referenced(Request request, Dataset<Row> dataset) {}

    private static final String TIE = "_rowpact_tie";

    public Pairing pairing(Dataset<Row> dataset) {
        return new Pairing(
                origin,
                Shape.of(dataset.schema(), Guesses.NONE),
                Options.of(contract, options, reading, !dataset.isStreaming()));
    }

    /** With {@code whole}, the rows and all their violations can be had afterwards. */
    public Validation start(Dataset<Row> dataset, boolean whole) {
        if (dataset.isStreaming()) {
            throw new IllegalArgumentException("a stream has no end at which a report could be made; use checkStream");
        }
        Pairing pairing = pairing(dataset);
        List<Integer> naming = identifyingFields(pairing);
        List<Integer> carried = whole ? pairing.shape().scanned() : naming;
        List<Input> inputs = new ArrayList<>();
        Map<String, Set<Integer>> keys = referencedKeys(pairing);
        Set<Integer> columns = pairing.options().columns();
        inputs.add(Input.of(
                pairing,
                sorted(dataset, pairing),
                columns == null
                        ? null
                        : Stream.concat(
                                        columns.stream(),
                                        keys
                                                .getOrDefault(
                                                        pairing.schema().spec().record(), Set.of())
                                                .stream())
                                .collect(Collectors.toSet()),
                carried));
        keys.forEach((record, key) -> {
            Referenced other = referenced.get(record);
            if (other != null) {
                inputs.add(Input.of(other.request.pairing(other.dataset), other.dataset, key, List.of()));
            }
        });
        List<Integer> scanned = inputs.get(0).pairing().shape().scanned();
        int homes = Math.max(1, inputs.get(0).rows().getNumPartitions());
        Job job = new Job(
                inputs.stream().map(Input::pairing).toList(),
                homes,
                Job.lanes(inputs, homes),
                carried.stream().map(scanned::indexOf).toList(),
                naming.stream().map(carried::indexOf).toList(),
                whole);
        return new Validation(
                JavaSparkContext.fromSparkContext(dataset.sparkSession().sparkContext()), job, inputs);
    }

    /** The columns that are wanted of each table. With its key missing, a reference would be skipped, and no report would say why. */
    private Map<String, Set<Integer>> referencedKeys(Pairing own) {
        Map<String, Set<Integer>> keys = new TreeMap<>();
        for (BoundRule rule : own.schema().rules()) {
            if (rule.judge() instanceof References references) {
                boolean isOwn = references.record().equals(own.schema().spec().record());
                Referenced other = referenced.get(references.record());
                if (other == null && !isOwn) {
                    throw new IllegalArgumentException(rule.info().id() + " refers to " + references.record()
                            + ", whose dataset was not supplied; use withReferenced");
                }
                Pairing table = other == null ? own : other.request.pairing(other.dataset);
                Set<Integer> key = Lane.indexes(Lane.referencedColumns(rule, table.schema()));
                keys.computeIfAbsent(references.record(), unused -> new TreeSet<>())
                        .addAll(key);
                try (SourceFeed header =
                        table.openHeader(table.schema(), table.options().settings(0, key))) {
                    if (!isOwn && header.rejectsEveryRow()) {
                        Finding fault = header.headerFindings(0).get(0);
                        throw new IllegalArgumentException(rule.info().id() + " needs " + fault.column() + " of "
                                + table.schema().spec().name() + ", and " + fault.message());
                    }
                }
            }
        }
        return keys;
    }

    private List<Integer> identifyingFields(Pairing pairing) {
        Secrecy secrecy = Secrecy.of(pairing.schema(), pairing.options().hidesValues());
        List<Integer> fields = new ArrayList<>();
        for (String name : identity) {
            int field = fieldOf(name, pairing);
            if (pairing.options().hidesValues()
                    || columnsIn(field, pairing).stream().anyMatch(column -> secrecy.hides(column.index()))) {
                throw new IllegalArgumentException(
                        Words.quoted(name) + " cannot identify rows, since its values are hidden");
            }
            fields.add(field);
        }
        return fields.stream().distinct().toList();
    }

    /** Ties keep the order that they had, so that a retried task sorts them alike. */
    private Dataset<Row> sorted(Dataset<Row> dataset, Pairing pairing) {
        for (Column column : order) {
            int field = List.of(dataset.columns())
                    .indexOf(column.toString().replaceFirst(" (ASC|DESC) NULLS (FIRST|LAST)$", ""));
            if (field >= 0
                    && pairing.shape().isText(field)
                    && columnsIn(field, pairing).stream()
                            .anyMatch(
                                    read -> read.type() instanceof NumberType || read.type() instanceof TemporalType)) {
                throw new IllegalArgumentException("the dataset has " + Words.quoted(dataset.columns()[field])
                        + " as text, which sorts 10 before 9; order by a cast of it");
            }
        }
        return order.isEmpty()
                ? dataset
                : dataset.withColumn(TIE, functions.monotonically_increasing_id())
                        .orderBy(Stream.concat(order.stream(), Stream.of(functions.col(TIE)))
                                .toArray(Column[]::new))
                        .drop(TIE);
    }

    private static int fieldOf(String name, Pairing pairing) {
        List<String> names = List.of(pairing.shape().header().fieldNames());
        if (!names.contains(name)) {
            throw new IllegalArgumentException(
                    "the dataset has no column " + Words.quoted(name) + Names.suggestion(name, names));
        }
        return names.indexOf(name);
    }

    private static List<BoundColumn> columnsIn(int field, Pairing pairing) {
        try (SourceFeed header =
                pairing.openHeader(pairing.schema(), pairing.options().settings(0, null))) {
            return pairing.schema().columns().stream()
                    .filter(column ->
                            IntStream.of(header.fields(column.index())).anyMatch(one -> one == field))
                    .toList();
        }
    }
}
