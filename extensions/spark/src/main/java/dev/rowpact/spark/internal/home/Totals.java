package dev.rowpact.spark.internal.home;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.engine.Subtotal;
import dev.rowpact.internal.model.RuleInfo;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.report.Bands;
import dev.rowpact.internal.report.Finding;
import dev.rowpact.spark.internal.transport.Gathering;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that the driver gets of some rows: counts, and the first violations of each rule. */
@SuppressWarnings("serial") // The collections are the JDK's own.
public final class Totals implements Gathering.Sum<Totals> {
    private static final long serialVersionUID = 1;

    /** What a rule that saw the whole table in one task has to say of it. */
    public record TableVerdict(
            List<SpanningJudge.TableFailure> failures,
            @Nullable String observed,
            Map<String, String> details) implements Serializable {}

    public final Subtotal counts;
    public final Map<String, Bands> failures = new HashMap<>();
    public final Map<Integer, List<Serializable>> parts = new HashMap<>();
    public final Map<Integer, TableVerdict> verdicts = new HashMap<>();

    private final long keep;
    private final Map<String, Long> keptOfRule = new HashMap<>();
    private transient List<Failure> kept = new ArrayList<>();
    private long invalidRows;

    public Totals(Subtotal counts, long keep) {
        this.counts = counts;
        this.keep = keep;
    }

    /** Rows must come in order. */
    public void add(JudgedRow row) {
        invalidRows += row.isRejected() ? 1 : 0;
        for (Failure failure : row.failures()) {
            if (failure.message() == null) {
                failures.computeIfAbsent(failure.kind().id(), id -> new Bands()).add(failure.row());
            } else if (hasRoomFor(failure)) {
                kept.add(
                        row.name().isEmpty()
                                ? failure
                                : failure.withMessage(failure.message() + " (in the row with " + row.name() + ")"));
            }
        }
    }

    @Override
    public Totals plus(Totals other) {
        counts.addAll(other.counts);
        invalidRows += other.invalidRows;
        other.failures.forEach((id, bands) ->
                failures.computeIfAbsent(id, unused -> new Bands()).addAll(bands));
        other.parts.forEach((rule, some) ->
                parts.computeIfAbsent(rule, unused -> new ArrayList<>()).addAll(some));
        verdicts.putAll(other.verdicts);
        if (!other.kept.isEmpty()) {
            keptOfRule.clear();
            kept = Stream.concat(kept.stream(), other.kept.stream())
                    .sorted(Failure.ORDER)
                    .filter(this::hasRoomFor)
                    .collect(Collectors.toCollection(ArrayList::new));
        }
        return this;
    }

    public long invalidRows() {
        return invalidRows;
    }

    public List<Finding> findings(Schema schema) {
        return kept.stream()
                .map(failure -> {
                    RuleInfo nested = counts.nestedRule(failure.kind().id());
                    return new Finding(
                            failure.row(),
                            0,
                            nested != null
                                    ? nested
                                    : schema.rule(failure.kind().id()).info(),
                            failure.column(),
                            failure.value(),
                            requireNonNull(failure.message()),
                            failure.typedValues());
                })
                .toList();
    }

    private boolean hasRoomFor(Failure failure) {
        return keptOfRule.merge(failure.kind().id(), 1L, Long::sum) <= keep;
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        out.writeObject(Failure.pack(kept));
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        kept = Failure.unpack((byte[]) in.readObject());
    }
}
