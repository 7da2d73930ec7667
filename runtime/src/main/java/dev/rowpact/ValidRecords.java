package dev.rowpact;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.engine.Batch;
import dev.rowpact.internal.engine.Run;
import dev.rowpact.internal.model.Schema;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * The valid rows of a source or of some records, read lazily as records, and then the report on all its rows.
 *
 * <pre>{@code
 * try (ValidRecords<Order> orders = OrderContract.INSTANCE.read(Source.of(path))) {
 *     orders.stream().forEach(repository::save);
 *     orders.report().orThrow();
 * }
 * }</pre>
 *
 * <p>The records can be gone through once, by one thread. Reading may throw {@link SourceException}. The source is
 * closed at its end, on a failure, and by {@link #close}.
 */
public final class ValidRecords<T> implements Iterable<T>, AutoCloseable {
    private final Schema schema;
    private final Run run;
    private @Nullable Batch batch;
    private @Nullable Report report;
    private @Nullable RuntimeException failure;
    private int row;
    private boolean started;

    ValidRecords(Schema schema, Run run) {
        this.schema = schema;
        this.run = run;
    }

    /** The records. Closing the stream closes this. */
    public Stream<T> stream() {
        return StreamSupport.stream(
                        Spliterators.spliteratorUnknownSize(iterator(), Spliterator.ORDERED | Spliterator.NONNULL),
                        false)
                .onClose(this::close);
    }

    /**
     * The records.
     *
     * @throws IllegalStateException if they, or the report, have been asked for before
     */
    @Override
    public Iterator<T> iterator() {
        if (started) {
            throw new IllegalStateException("the records can be read once, and only before the report");
        }
        started = true;
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return seekValidRow() != null;
            }

            @Override
            @SuppressWarnings("unchecked")
            public T next() {
                Batch rows = seekValidRow();
                if (rows == null) {
                    throw new NoSuchElementException();
                }
                return (T) requireNonNull(rows.record(row++));
            }
        };
    }

    /**
     * The report. Rows that have not been read yet are checked first, and their records passed over. After an early
     * {@link #close} it covers only the rows checked until then, and is not complete.
     */
    public Report report() {
        started = true;
        while (report == null) {
            advance();
        }
        return report;
    }

    @Override
    public void close() {
        batch = null;
        run.close();
    }

    private @Nullable Batch seekValidRow() {
        while (report == null && (batch == null || row == batch.size() || batch.isRejected(row))) {
            if (batch == null || row == batch.size()) {
                advance();
            } else {
                row++;
            }
        }
        return batch;
    }

    private void advance() {
        if (failure != null) {
            throw failure;
        }
        try {
            row = 0;
            batch = run.next();
            if (batch == null) {
                report = new Report(run.finish(), schema);
            }
        } catch (RuntimeException e) {
            failure = e;
            close();
            throw e;
        }
    }
}
