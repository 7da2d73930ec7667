package dev.rowpact.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.profile.VectorProfile;
import dev.rowpact.internal.text.Bytes;
import dev.rowpact.internal.types.UserCode;
import dev.rowpact.internal.types.UserType;
import java.util.HashMap;
import java.util.Map;

/** What one batch adds to the statistics of each column that the run reads. */
final class BatchProfiles {
    private final Map<Integer, VectorProfile> columns = new HashMap<>();

    BatchProfiles(Plan plan) {
        for (BoundColumn column : plan.schema().columns()) {
            if (plan.reads(column.index())) {
                columns.put(
                        column.index(),
                        new VectorProfile(column.type(), plan.secrecy().hides(column.index())));
            }
        }
    }

    void summarise(Batch batch) {
        columns.forEach((column, profile) -> profile.summarise(vectorOf(batch, column), batch.size()));
    }

    VectorProfile of(int column) {
        return requireNonNull(columns.get(column));
    }

    /** A record's accessor that no rule calls may throw, and asking for statistics must not change the verdict. */
    private static Vector vectorOf(Batch batch, int column) {
        try {
            return batch.vector(column);
        } catch (Throwable thrown) {
            UserCode.rethrowIfFatal(thrown);
            return cellByCell(batch, column);
        }
    }

    private static Vector cellByCell(Batch batch, int column) {
        Vector vector = Vector.of(batch.schema.columns().get(column).type());
        vector.reset(batch.size(), new Bytes());
        for (int row = 0; row < batch.size(); row++) {
            try {
                Object value = batch.value(column, row);
                UserType.probe(value);
                if (value != null) {
                    vector.set(row, value);
                } else if (batch.record(row) != null) {
                    vector.setNull(row);
                } else {
                    vector.setUnreadable(row);
                }
            } catch (Throwable thrown) {
                UserCode.rethrowIfFatal(thrown);
                vector.setUnreadable(row);
            }
        }
        return vector;
    }
}
