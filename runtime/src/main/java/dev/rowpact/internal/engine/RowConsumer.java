package dev.rowpact.internal.engine;

import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.report.Finding;
import java.util.List;

/** Takes every row of a run, in order, once its verdict is final. */
public interface RowConsumer extends AutoCloseable {
    void start(Feed feed, Schema schema);

    /** Whether it must be given every violation of the rows. */
    boolean needsReasons();

    /** The findings are in the report's order. */
    void accept(Batch batch, List<Finding> findings);

    /** Called once the run has ended well. Returns lines for the report's notes. */
    List<String> finish();

    @Override
    void close();
}
