package dev.rowpact.internal.split;

import dev.rowpact.internal.files.OutputFile;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.read.SourceBatch;
import dev.rowpact.internal.read.SourceFeed;
import dev.rowpact.internal.report.Finding;
import dev.rowpact.internal.text.Words;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes the valid rows of a source. */
final class ValidRows implements RowWriter {
    private final ValueWriter out;
    private final SourceFields extras;

    private ValidRows(ValueWriter out, SourceFields extras) {
        this.out = out;
        this.extras = extras;
    }

    /** Adds a note if the format leaves out columns of the source. */
    static RowWriter open(OutputFile file, SourceFeed feed, Schema schema, List<String> notes) throws IOException {
        String format = OutputFile.formatOf(file.path());
        List<BoundColumn> columns = schema.columns();
        SourceFields extras = SourceFields.of(
                feed, schema, false, columns.stream().map(BoundColumn::name).toList());
        if (ValueWriters.isDelimited(format)) {
            // Columns that a map gathers from a header are carried along as they were written.
            List<BoundColumn> single = columns.stream()
                    .filter(column -> column.spec().reading().gathering() == null || feed.field(column.index()) >= 0)
                    .toList();
            return new ValidRows(ValueWriters.open(file, single, extras.names()), extras);
        }
        List<String> left = IntStream.range(0, extras.fields().size())
                .filter(i -> !feed.isRead(extras.fields().get(i)))
                .mapToObj(extras.names()::get)
                .toList();
        if (!left.isEmpty()) {
            notes.add("the valid rows were written without " + Words.list(left) + ", which the contract does not name");
        }
        return new ValidRows(ValueWriters.open(file, columns, List.of()), extras);
    }

    @Override
    public void write(SourceBatch batch, int row, List<Finding> reasons) throws IOException {
        out.write(new SourceRow(batch, row, extras));
    }

    @Override
    public void finish() throws IOException {
        out.finish();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }

    private record SourceRow(SourceBatch batch, int row, SourceFields extras) implements ValueWriter.Row {
        @Override
        public @Nullable Object value(BoundColumn column) {
            return batch.value(column.index(), row);
        }

        @Override
        public @Nullable String spelling(BoundColumn column) {
            return batch.spelling(column.index(), row);
        }

        @Override
        public @Nullable String extra(int index) {
            return batch.raw().written(batch.raw().cell(row, extras.fields().get(index)));
        }
    }
}
