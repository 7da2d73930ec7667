package dev.rowpact.spark.internal;

import static java.util.Objects.requireNonNull;

import dev.rowpact.Contract;
import dev.rowpact.ReadOptions;
import dev.rowpact.ValidationOptions;
import dev.rowpact.internal.keys.References;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.ContractOrigin;
import dev.rowpact.internal.read.SourceFeed;
import dev.rowpact.internal.report.Finding;
import dev.rowpact.spark.internal.rules.Job;
import dev.rowpact.spark.internal.rules.Lane;
import dev.rowpact.spark.internal.setup.Identity;
import dev.rowpact.spark.internal.setup.Input;
import dev.rowpact.spark.internal.setup.Options;
import dev.rowpact.spark.internal.setup.Ordering;
import dev.rowpact.spark.internal.setup.Pairing;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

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

    public Pairing pairing(Dataset<Row> dataset) {
        return Pairing.of(origin, dataset.schema(), Options.of(contract, options, reading));
    }

    /** With {@code whole}, the rows and all their violations can be had afterwards. */
    public Validation start(Dataset<Row> dataset, boolean whole) {
        if (dataset.isStreaming()) {
            throw new IllegalArgumentException("a stream has no end at which a report could be made; use checkStream");
        }
        Pairing pairing = pairing(dataset);
        List<Integer> naming = Identity.fields(identity, pairing);
        List<Integer> carried = whole ? pairing.shape().scanned() : naming;
        List<Input> inputs = new ArrayList<>();
        Map<String, Set<Integer>> keys = referencedKeys(pairing);
        inputs.add(Input.of(
                pairing,
                Ordering.sorted(dataset, order, pairing),
                pairing.options().columns(),
                carried));
        keys.forEach((record, key) -> {
            Referenced other = requireNonNull(referenced.get(record));
            inputs.add(Input.of(other.request.pairing(other.dataset), other.dataset, key, List.of()));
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

    /** The columns that are wanted of each other table. With its key missing, a reference would be skipped, and no report would say why. */
    private Map<String, Set<Integer>> referencedKeys(Pairing own) {
        Map<String, Set<Integer>> keys = new TreeMap<>();
        for (BoundRule rule : own.schema().rules()) {
            if (rule.judge() instanceof References references
                    && !references.record().equals(own.schema().spec().record())
                    && own.options().selectsAll(Lane.columns(own.schema(), rule))) {
                Referenced other = referenced.get(references.record());
                if (other == null) {
                    throw new IllegalArgumentException(rule.info().id() + " refers to " + references.record()
                            + ", whose dataset was not supplied; use withReferenced");
                }
                Pairing table = other.request.pairing(other.dataset);
                Set<Integer> key = Lane.indexes(Lane.referencedColumns(rule, table.schema()));
                keys.computeIfAbsent(references.record(), unused -> new TreeSet<>())
                        .addAll(key);
                try (SourceFeed header =
                        table.openHeader(table.schema(), table.options().settings(0, key))) {
                    if (header.rejectsEveryRow()) {
                        Finding fault = header.headerFindings(0).get(0);
                        throw new IllegalArgumentException(rule.info().id() + " needs " + fault.column() + " of "
                                + table.schema().spec().name() + ", and " + fault.message());
                    }
                }
            }
        }
        return keys;
    }
}
