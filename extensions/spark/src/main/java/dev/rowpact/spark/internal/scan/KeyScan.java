package dev.rowpact.spark.internal.scan;

import dev.rowpact.internal.engine.Batch;
import dev.rowpact.internal.engine.Run;
import dev.rowpact.internal.engine.RunSettings;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.read.SourceBatch;
import dev.rowpact.internal.read.SourceFeed;
import dev.rowpact.spark.internal.cells.ScannedRows;
import dev.rowpact.spark.internal.rules.Job;
import dev.rowpact.spark.internal.rules.Lane;
import dev.rowpact.spark.internal.rules.StandIn;
import dev.rowpact.spark.internal.setup.Pairing;
import dev.rowpact.spark.internal.transport.Chunk;
import dev.rowpact.spark.internal.transport.Pump;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;

/** Sends the keys of a partition of a referenced table to the lane of the rule that refers to them. */
public final class KeyScan extends Pump<Chunk> {
    private final Run run;
    private final Router router;

    public KeyScan(Job job, Lane lane, int partition, Iterator<InternalRow> input) {
        Pairing table = job.tables().get(lane.table());
        List<BoundColumn> key = Lane.referencedColumns(job.rule(lane), table.schema());
        Schema rules = table.schema().withRules(StandIn::idle);
        RunSettings settings = table.options().settings(0, Lane.indexes(key));
        try (SourceFeed header = table.openHeader(rules, settings)) {
            this.router = Router.ofKeys(job, lane, partition, header, this::emit);
        }
        this.run = table.start(rules, ScannedRows.of(table.shape(), input), settings, null);
    }

    @Override
    protected boolean step() {
        Batch batch = run.next();
        if (batch == null) {
            router.flush();
        } else {
            router.add((SourceBatch) batch);
        }
        return batch != null;
    }
}
