package dev.rowpact.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import dev.rowpact.internal.input.TextStream;
import dev.rowpact.internal.read.KeyedHeader;
import dev.rowpact.internal.read.RawRows;
import dev.rowpact.internal.read.ReadRequest;
import dev.rowpact.internal.types.ValueType;
import java.io.IOException;
import java.io.InputStream;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.jspecify.annotations.Nullable;

/** One object on each line. Filling a block only cuts its lines; they are parsed by the thread that checks them. */
final class JsonLines extends KeyedHeader {
    private final LineCutter cutter;
    private final TextStream text;
    private final JsonFactory factory;
    private final Deque<LineParser> idle = new ConcurrentLinkedDeque<>();
    private @Nullable ValueType[] types = new ValueType[0];
    private long rowsCut;

    JsonLines(InputStream in, ReadRequest request, TextStream text) {
        super(request);
        this.cutter = new LineCutter(in, request.options().maxRowBytes());
        this.text = text;
        this.factory = JsonValues.factory(request.options().maxDepth(), Integer.MAX_VALUE);
    }

    @Override
    public void select(@Nullable ValueType[] types) {
        this.types = types;
    }

    @Override
    public boolean fill(RawRows rows, int mostRows) throws IOException {
        cutter.cut(rows, mostRows);
        if (rows.size() > 0) {
            // Taken now, so that each parser meets its lines in the table's order.
            LineParser spare = idle.poll();
            LineParser parser = spare != null ? spare : new LineParser(request, types, factory);
            long rowsBefore = rowsCut;
            rowsCut += rows.size();
            rows.defer((same, count) -> {
                parser.parse(same, count, rowsBefore);
                absorb(parser);
                idle.push(parser);
            });
        }
        return rows.size() > 0 || rows.blankRows() > 0;
    }

    @Override
    public List<String> notes() {
        return text.notes();
    }
}
