package dev.rowpact.spark.internal.home;

import dev.rowpact.internal.engine.Batch;
import dev.rowpact.internal.model.RuleInfo;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.report.Finding;
import dev.rowpact.spark.internal.rules.Job;
import dev.rowpact.spark.internal.transport.Chunk;
import dev.rowpact.spark.internal.transport.Frozen;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Sends failures to the homes of their rows. A chunk's group is a window of rows, so that a home needs only one window's failures in
 * memory. In a window they come before the rows themselves.
 */
public final class Homebound {
    static final long FINGERPRINT = -2;
    static final long TOTALS = -1;
    static final int FAILURES = 0;
    static final int ROWS = 1;

    private static final int MOST_IN_CHUNK = 512;

    private record Address(int partition, long window) {}

    private final Job job;
    private final Schema schema;
    private final Consumer<Chunk> out;
    private final Map<String, Failure.Kind> kinds = new HashMap<>();
    private final Map<Address, List<Failure>> waiting = new HashMap<>();
    private long sequence;

    public Homebound(Job job, Consumer<Chunk> out) {
        this.job = job;
        this.schema = job.schema();
        this.out = out;
        schema.rules().forEach(rule -> kinds.put(rule.info().id(), kind(rule.info(), rule.index())));
    }

    /** Gives a mark for each failure, and then the worded ones. */
    public void forEachFailure(Batch batch, List<Finding> worded, Consumer<Failure> each) {
        batch.forEachFailure(
                (rule, row) -> each.accept(new Failure(batch.number(row), kindOf(rule), null, null, null, null)));
        worded.forEach(found -> each.accept(new Failure(
                found.row(),
                kindOf(found.rule()),
                found.column(),
                found.value(),
                found.message(),
                found.typedValues())));
    }

    /** The failure's row counts from its partition's first. */
    public void add(int partition, Failure failure) {
        waiting.computeIfAbsent(new Address(partition, job.window(failure.row())), unused -> new ArrayList<>())
                .add(failure);
    }

    public void flush() {
        waiting.forEach((address, failures) -> {
            for (int from = 0; from < failures.size(); from += MOST_IN_CHUNK) {
                out.accept(new Chunk(
                        Job.FIRST_HOME + address.partition,
                        address.window,
                        FAILURES,
                        sequence++,
                        Failure.pack(failures.subList(from, Math.min(failures.size(), from + MOST_IN_CHUNK)))));
            }
        });
        waiting.clear();
    }

    public void sendFingerprint(int partition, long fingerprint) {
        out.accept(new Chunk(Job.FIRST_HOME + partition, FINGERPRINT, fingerprint, 0, new byte[0]));
    }

    public void send(int partition, Totals totals) {
        out.accept(new Chunk(Job.FIRST_HOME + partition, TOTALS, 0, 0, Frozen.of(totals)));
    }

    /** A rule inside a nested column stands where that column's type does. */
    private Failure.Kind kindOf(RuleInfo rule) {
        return kinds.computeIfAbsent(
                rule.id(),
                id -> kind(
                        rule,
                        schema.typeRule(schema.columns().stream()
                                .filter(column -> column.name().equals(rule.column()))
                                .findFirst()
                                .orElseThrow()
                                .index())));
    }

    private static Failure.Kind kind(RuleInfo rule, int order) {
        return new Failure.Kind(rule.id(), rule.name(), rule.isError(), order);
    }
}
