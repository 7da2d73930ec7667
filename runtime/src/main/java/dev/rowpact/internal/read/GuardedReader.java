package dev.rowpact.internal.read;

import static java.util.Objects.requireNonNull;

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
final class GuardedReader implements TableReader {
    private final String format;
    private final TableReader reader;

    GuardedReader(TableFormat format, FormatInput input) throws IOException {
        this.format = format.name();
        try {
            this.reader = format.open(input);
        } catch (RuntimeException | StackOverflowError e) {
            throw damaged(e);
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
            throw damaged(e);
        }
    }

    @Override
    public boolean next(RowSink row) throws IOException {
        try {
            return reader.next(row);
        } catch (RuntimeException | StackOverflowError e) {
            throw damaged(e);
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

    private IOException damaged(Throwable thrown) {
        return thrown instanceof UncheckedIOException unchecked
                ? requireNonNull(unchecked.getCause())
                : new IOException("the " + format + " file is damaged (" + Words.describe(thrown) + ")", thrown);
    }
}
