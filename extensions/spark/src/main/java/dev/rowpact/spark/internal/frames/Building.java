package dev.rowpact.spark.internal.frames;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.engine.Batch;
import dev.rowpact.internal.engine.Run;
import dev.rowpact.spark.internal.cells.ScannedRows;
import dev.rowpact.spark.internal.rules.StandIn;
import dev.rowpact.spark.internal.setup.Pairing;
import dev.rowpact.spark.internal.transport.Pump;
import java.util.Iterator;
import org.apache.spark.sql.catalyst.InternalRow;

/** Builds the records of rows that have been found valid. */
public final class Building extends Pump<Object> {
    private final Run run;

    public Building(Pairing table, Iterator<InternalRow> rows) {
        this.run = table.start(
                table.schema().withRules(StandIn::idle),
                ScannedRows.of(table.shape(), rows),
                table.options().settings(0, null),
                null);
    }

    @Override
    protected boolean step() {
        Batch batch = run.next();
        for (int row = 0; batch != null && row < batch.size(); row++) {
            emit(requireNonNull(batch.record(row)));
        }
        return batch != null;
    }
}
