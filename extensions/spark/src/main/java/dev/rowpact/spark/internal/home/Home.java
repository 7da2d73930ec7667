package dev.rowpact.spark.internal.home;

import dev.rowpact.internal.engine.Subtotal;
import dev.rowpact.spark.internal.rules.Job;
import dev.rowpact.spark.internal.setup.Identity;
import dev.rowpact.spark.internal.transport.Chunk;
import dev.rowpact.spark.internal.transport.Chunks;
import dev.rowpact.spark.internal.transport.Frozen;
import dev.rowpact.spark.internal.transport.Pump;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;

/** Brings together what the scan and the lanes found in one partition. It gives every carried row, or else those with failures. */
public final class Home extends Pump<JudgedRow> {
    private final Job job;
    private final Chunks chunks;
    private final long rowsBefore;
    private final long fingerprint;
    private final boolean rejectsAll;
    private final Totals totals;
    private final Deque<Failure> waiting = new ArrayDeque<>();
    private final List<Function<InternalRow, String>> names = new ArrayList<>();
    private long row;

    public Home(Job job, Chunks chunks, long rowsBefore, long fingerprint, boolean rejectsAll) {
        this.job = job;
        this.chunks = chunks;
        this.rowsBefore = rowsBefore;
        this.fingerprint = fingerprint;
        this.rejectsAll = rejectsAll;
        this.totals = new Totals(new Subtotal(job.schema()), job.options().keep());
        this.row = rowsBefore;
        for (int at : job.identity()) {
            StructField field =
                    job.main().shape().scannedType().fields()[job.carried().get(at)];
            names.add(Identity.shown(field, at, job.options().maxDepth()));
        }
    }

    /** Reads to the end. */
    public Totals sum() {
        forEachRemaining(totals::add);
        return totals;
    }

    @Override
    protected boolean step() {
        Chunk next = chunks.pollIf(any -> true);
        if (next == null) {
            return false;
        } else if (next.group() == Homebound.FINGERPRINT) {
            if (next.place() != fingerprint) {
                throw new IllegalStateException(
                        "Spark lost a partition's scan, and reading it again gave other rows or another order, so the results do not fit together; checkpoint the dataset, or use withOrder");
            }
        } else if (next.group() == Homebound.TOTALS) {
            totals.plus(Frozen.thaw(next.bytes(), Totals.class));
        } else if (next.place() == Homebound.ROWS) {
            CarriedRows.unpack(next.bytes(), job.carried().size()).forEach(values -> judge(++row, values));
        } else {
            takeWindow(next);
        }
        return true;
    }

    private void takeWindow(Chunk first) {
        List<Failure> failures = new ArrayList<>();
        for (Chunk chunk = first;
                chunk != null;
                chunk = chunks.pollIf(next -> next.group() == first.group() && next.place() == Homebound.FAILURES)) {
            Failure.unpack(chunk.bytes()).forEach(failure -> failures.add(failure.at(rowsBefore + failure.row())));
        }
        failures.sort(Failure.ORDER);
        waiting.addAll(failures);
        while (!job.carriesRows() && !waiting.isEmpty()) {
            judge(waiting.element().row(), null);
        }
    }

    private void judge(long number, @Nullable InternalRow values) {
        List<Failure> failures = new ArrayList<>();
        boolean rejected = rejectsAll;
        while (!waiting.isEmpty() && waiting.element().row() == number) {
            rejected |= waiting.element().kind().isError();
            failures.add(waiting.remove());
        }
        emit(new JudgedRow(
                values,
                failures,
                rejected,
                values == null || failures.isEmpty()
                        ? ""
                        : names.stream().map(name -> name.apply(values)).collect(Collectors.joining(", "))));
    }
}
