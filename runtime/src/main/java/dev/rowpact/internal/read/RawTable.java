package dev.rowpact.internal.read;

import dev.rowpact.ReadOptions;
import dev.rowpact.internal.types.TextType;
import dev.rowpact.internal.types.ValueType;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** All the cells of a source, as its format delivers them and with no contract to read them by. */
public final class RawTable implements AutoCloseable {
    private static final int BLOCK_ROWS = 2048;

    private final SourceFeed feed;
    private final RowReader reader;

    /** The feed must hold all fields. */
    public RawTable(SourceFeed feed) {
        this.feed = feed;
        this.reader = feed.reader();
    }

    public ReadOptions options() {
        return feed.request().options();
    }

    /** The field that holds each row as a JSON object, or -1 if the table has a header instead. */
    public int objectField() {
        return reader.otherKeysField();
    }

    /** The names of the fields, with null for a place that holds no column. */
    public List<@Nullable String> header() {
        return reader.header().subList(0, reader.width());
    }

    public boolean isSeparatedBySemicolons() {
        return reader.isSeparatedBySemicolons();
    }

    public boolean isSheet() {
        return reader instanceof GridRows;
    }

    /** Makes a sheet give its numbers as a text column gets them. */
    public void showAsText() {
        ValueType[] types = new ValueType[reader.width()];
        Arrays.fill(types, TextType.INSTANCE);
        ((GridRows) reader).select(types);
    }

    /** Hands on the first rows, malformed ones among them, and returns whether the table has more. */
    public boolean read(long mostRows, ObjIntConsumer<RawRows> each) {
        RawRows free = new RawRows(reader.width());
        long left = mostRows;
        for (RawRows rows = feed.next(free, null, BLOCK_ROWS); rows != null; rows = feed.next(free, null, BLOCK_ROWS)) {
            feed.complete(rows);
            for (int row = 0; row < rows.size(); row++) {
                if (left-- == 0) {
                    return true;
                }
                each.accept(rows, row);
            }
            free.clear();
        }
        return false;
    }

    @Override
    public void close() {
        feed.close();
    }
}
