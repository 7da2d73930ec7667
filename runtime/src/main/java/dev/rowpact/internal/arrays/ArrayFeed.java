package dev.rowpact.internal.arrays;

import dev.rowpact.internal.checks.Presence;
import dev.rowpact.internal.engine.Batch;
import dev.rowpact.internal.engine.Feed;
import dev.rowpact.internal.engine.Plan;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.read.ReadRequest;
import dev.rowpact.internal.read.SourceErrors;
import dev.rowpact.internal.read.SourceFeed;
import dev.rowpact.internal.read.TableRows;
import dev.rowpact.internal.records.RecordFeed;
import dev.rowpact.internal.report.Finding;
import dev.rowpact.internal.types.NestedType;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Arrays whose values have their columns' types, so that blocks take them as they are. */
public final class ArrayFeed implements Feed {
    // A view needs no room, and is checked so fast that handing blocks of the usual size around would cost as much.
    private static final int VIEWED_ROWS = 1 << 17;

    private final Feed header;
    private final @Nullable ArrayColumn[] columns;
    private final int rows;
    private final int mostBlockRows;
    private int next;

    private ArrayFeed(Feed header, @Nullable ArrayColumn[] columns, int rows) {
        this.header = header;
        this.columns = columns;
        this.rows = rows;
        boolean allViewed = true;
        for (ArrayColumn column : columns) {
            allViewed &= column != null && column.isViewed();
        }
        this.mostBlockRows = allViewed ? VIEWED_ROWS : header.mostBlockRows();
    }

    /** A feed of this kind if the table allows it, and else one that reads it cell by cell, with the same results. */
    public static Feed open(String name, ArrayTable given, ReadRequest request) {
        ArrayTable table;
        try {
            table = given.forRun();
        } catch (IOException e) {
            throw SourceErrors.of(name, e);
        }
        if (!request.allFields()
                && request.settings().fixing() == null
                && !request.schema().buildsRecords()) {
            // It holds nothing open, and only matches the names.
            SourceFeed header = read(name, table, 0, request);
            @Nullable
            ArrayColumn[] columns = new ArrayColumn[request.schema().columns().size()];
            boolean allFit = true;
            for (BoundColumn column : request.schema().columns()) {
                if (allFit && request.settings().selects(column.index())) {
                    int field = header.field(column.index());
                    ArrayColumn found = field < 0 ? null : table.columns().get(field);
                    allFit = isReadPlainly(column) && (found == null || found.fits(column));
                    columns[column.index()] = found;
                }
            }
            if (allFit) {
                return new ArrayFeed(header, columns, table.rows());
            }
            header.close();
        }
        return read(name, table, table.rows(), request);
    }

    /** Values that need no reading, for each of a contract's columns in turn. It builds no records. */
    public static Feed ofValues(ArrayColumn[] columns, int rows) {
        // Like records, these have no header that could be wrong.
        return new ArrayFeed(new RecordFeed(Collections.emptyIterator()), columns, rows);
    }

    private static SourceFeed read(String name, ArrayTable table, int rows, ReadRequest request) {
        return SourceFeed.open(name, (same, owned, notes) -> TableRows.of(new ArrayReader(table, rows), same), request);
    }

    private static boolean isReadPlainly(BoundColumn column) {
        return !(column.type() instanceof NestedType)
                && column.format() == null
                && column.defaultValue() == null
                && column.spec().reading().nullTokens() == null;
    }

    /** The values of a contract's column, or null if it is not there or not wanted. */
    @Nullable
    ArrayColumn column(int column) {
        return columns[column];
    }

    int position() {
        return next;
    }

    /** Moves past the rows of one block, and returns how many they are. */
    int advance(int mostRows) {
        int taken = Math.min(rows - next, mostRows);
        next += taken;
        return taken;
    }

    @Override
    public void rewind() {
        next = 0;
    }

    @Override
    public Batch newBatch(Plan plan) {
        return new ArrayBatch(plan, this);
    }

    @Override
    public @Nullable String name() {
        return header.name();
    }

    @Override
    public Presence presence(int column) {
        return header.presence(column);
    }

    @Override
    public boolean rejectsEveryRow() {
        return header.rejectsEveryRow();
    }

    @Override
    public List<Finding> headerFindings(long rows) {
        return header.headerFindings(rows);
    }

    @Override
    public List<String> extraColumns(long rows) {
        return header.extraColumns(rows);
    }

    @Override
    public void close() {
        header.close();
    }

    @Override
    public int mostBlockRows() {
        return mostBlockRows;
    }
}
