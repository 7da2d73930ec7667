package dev.rowpact.spark.internal.cells;

import dev.rowpact.internal.read.Guesses;
import dev.rowpact.internal.read.RawRows;
import dev.rowpact.internal.read.RowReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Some of a dataset's rows, under the whole dataset's header and with its spelling. */
abstract class PartRows implements RowReader {
    private static final int BLOCK_BYTES = 1 << 20;

    final Shape shape;
    private final List<@Nullable String> header;

    PartRows(Shape shape) {
        this.shape = shape;
        this.header = new ArrayList<>(List.of(shape.header().fieldNames()));
    }

    /** Adds a row if one is left, for which there is room, and returns whether the block may take more. */
    abstract boolean addRow(RawRows rows) throws IOException;

    @Override
    public final boolean fill(RawRows rows, int mostRows) throws IOException {
        boolean more = true;
        while (more && rows.size() < mostRows && rows.bytes().size() < BLOCK_BYTES && rows.reserveRow()) {
            more = addRow(rows);
        }
        return rows.size() > 0;
    }

    @Override
    public final List<@Nullable String> header() {
        return header;
    }

    @Override
    public final @Nullable Guesses guesses() {
        return shape.guesses();
    }

    @Override
    public final List<String> notes() {
        return List.of();
    }
}
