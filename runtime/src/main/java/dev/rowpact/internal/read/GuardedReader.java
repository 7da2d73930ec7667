package dev.rowpact.internal.read;

import static java.util.Objects.requireNonNull;

import dev.rowpact.format.ColumnSink;
import dev.rowpact.format.ColumnarReader;
import dev.rowpact.format.FormatInput;
import dev.rowpact.format.RowSink;
import dev.rowpact.format.TableFormat;
import dev.rowpact.format.TableReader;
import dev.rowpact.internal.text.Words;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A plug-in's reader. Libraries meet damaged files with all sorts of exceptions, and users get one clear error. */
class GuardedReader implements TableReader {
    final String format;
    private final TableReader reader;

    private GuardedReader(String format, TableReader reader) {
        this.format = format;
        this.reader = reader;
    }

    static TableReader open(TableFormat format, FormatInput input) throws IOException {
        try {
            TableReader reader = format.open(input);
            return reader instanceof ColumnarReader columnar
                    ? new Columnar(format.name(), columnar)
                    : new GuardedReader(format.name(), reader);
        } catch (RuntimeException | StackOverflowError e) {
            throw damaged(format.name(), e);
        }
    }

    @Override
    public @Nullable List<String> fields() {
        return reader.fields();
    }

    @Override
    public void select(BitSet fields) throws IOException {
        try {
            reader.select(fields);
        } catch (RuntimeException | StackOverflowError e) {
            throw damaged(format, e);
        }
    }

    @Override
    public boolean next(RowSink row) throws IOException {
        try {
            return reader.next(row);
        } catch (RuntimeException | StackOverflowError e) {
            throw damaged(format, e);
        }
    }

    @Override
    public List<String> notes() {
        return reader.notes();
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }

    private static IOException damaged(String format, Throwable thrown) {
        return thrown instanceof UncheckedIOException unchecked
                ? requireNonNull(unchecked.getCause())
                : new IOException("the " + format + " file is damaged (" + Words.describe(thrown) + ")", thrown);
    }

    private static final class Columnar extends GuardedReader implements ColumnarReader {
        private final ColumnarReader columnar;

        Columnar(String format, ColumnarReader columnar) {
            super(format, columnar);
            this.columnar = columnar;
        }

        @Override
        public void prepare() {
            columnar.prepare();
        }

        @Override
        public int next(ColumnSink run, int mostRows) throws IOException {
            try {
                return columnar.next(run, mostRows);
            } catch (RuntimeException | StackOverflowError e) {
                throw damaged(format, e);
            }
        }
    }
}
