package dev.rowpact.internal.read;

import dev.rowpact.internal.engine.Plan;
import org.jspecify.annotations.Nullable;

/** A block of a table's rows, which its feed fills. */
public final class SourceBatch extends DecodedBatch {
    private final SourceFeed source;
    private final boolean numbersByLine;
    private RowReader.@Nullable Lookahead lookahead;

    SourceBatch(Plan plan, SourceFeed source) {
        super(plan, source);
        this.source = source;
        this.numbersByLine = source.reader().numbersRowsByLine();
    }

    @Override
    protected void readAhead(int mostRows) {
        raw = raw != null ? raw : new RawRows(source.reader().width());
        raw.clear();
        lookahead = source.readAhead(raw, mostRows);
    }

    @Override
    protected void scanAhead() {
        if (lookahead != null) {
            lookahead.scan();
        }
    }

    @Override
    protected boolean fill(int mostRows) {
        raw = source.next(raw(), lookahead, mostRows);
        return raw != null;
    }

    @Override
    protected void keepForLater() {
        source.keep(raw());
        raw = null;
    }

    @Override
    public long number(int row) {
        return numbersByLine ? line(row) : firstRow() + row;
    }

    @Override
    protected void checkRows() {
        source.complete(raw());
        super.checkRows();
    }
}
