package dev.rowpact;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.arrays.ArrayFeed;
import dev.rowpact.internal.arrays.ArrayTable;
import dev.rowpact.internal.engine.Feed;
import dev.rowpact.internal.engine.RunSettings;
import dev.rowpact.internal.input.Input;
import dev.rowpact.internal.input.Readers;
import dev.rowpact.internal.input.Utf8Encoder;
import dev.rowpact.internal.model.DocumentFacts;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.read.MapRows;
import dev.rowpact.internal.read.Opener;
import dev.rowpact.internal.read.ReadRequest;
import dev.rowpact.internal.read.ResultSetReader;
import dev.rowpact.internal.read.RowReader;
import dev.rowpact.internal.read.SourceFeed;
import dev.rowpact.internal.read.TableRows;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Where a table is, and how to read it. The format is known from its first bytes and its name, and gzip is unpacked.
 * Nothing is opened until a contract reads it. A source of a stream, a reader or a result set can be read once, and
 * reading closes it.
 */
public final class Source {
    private final String name;
    private final @Nullable Path path;
    private final Function<ReadRequest, Feed> feeds;
    private final ReadOptions options;
    private final @Nullable Consumer<String> hashListener;

    private Source(String name, @Nullable Path path, Opener opener, ReadOptions options) {
        this(name, path, request -> SourceFeed.open(name, opener, request), options);
    }

    private Source(String name, @Nullable Path path, Function<ReadRequest, Feed> feeds, ReadOptions options) {
        this(name, path, feeds, options, null);
    }

    private Source(
            String name,
            @Nullable Path path,
            Function<ReadRequest, Feed> feeds,
            ReadOptions options,
            @Nullable Consumer<String> hashListener) {
        this.name = name;
        this.path = path;
        this.feeds = feeds;
        this.options = options;
        this.hashListener = hashListener;
    }

    /** A file. */
    public static Source of(Path path) {
        return new Source(
                path.toString(),
                path,
                (request, owned, notes) -> read(Input.open(path, request.options()), request, owned, notes),
                ReadOptions.defaults());
    }

    /** Bytes, with a name for reports whose extension counts as a file's does. */
    public static Source of(InputStream in, String name) {
        return once(
                name,
                (request, owned, notes) -> read(new Input(name, in, null, request.options()), request, owned, notes));
    }

    /** Text, with a name for reports whose extension counts as a file's does. */
    public static Source of(Reader reader, String name) {
        return once(
                name,
                (request, owned, notes) -> read(
                        new Input(
                                name,
                                new Utf8Encoder(reader),
                                null,
                                request.options().withEncoding(UTF_8)),
                        request,
                        owned,
                        notes));
    }

    /** The rest of a query's result. It is streamed if its driver has been set to stream it. */
    public static Source of(ResultSet result, String name) {
        return once(name, (request, owned, notes) -> TableRows.of(new ResultSetReader(result), request));
    }

    /**
     * Columns in memory, with a name for reports. Values of their column's own type are checked where they are, and others
     * are converted as those of any typed source are.
     */
    public static Source of(Columns columns, String name) {
        ArrayTable table = columns.table();
        return new Source(name, null, request -> ArrayFeed.open(name, table, request), ReadOptions.defaults());
    }

    /** Rows as maps from column names to values, which may be text or typed. They are read as JSON objects are. */
    public static Source ofMaps(Iterable<? extends Map<String, ?>> rows, String name) {
        return new Source(
                name, null, (request, owned, notes) -> new MapRows(rows.iterator(), request), ReadOptions.defaults());
    }

    /** This source, read with other options. */
    public Source with(ReadOptions options) {
        return new Source(name, path, feeds, requireNonNull(options), hashListener);
    }

    /** The name in reports. */
    public String name() {
        return name;
    }

    @Override
    public String toString() {
        return name;
    }

    @Nullable
    Path path() {
        return path;
    }

    Source withHashListener(Consumer<String> listener) {
        return new Source(name, path, feeds, options, listener);
    }

    Feed open(Schema schema, RunSettings settings, boolean allFields) {
        DocumentFacts document = schema.spec().document();
        ReadOptions reading = document == null ? options : document.dialect().apply(options);
        return feeds.apply(new ReadRequest(schema, reading, settings, allFields, hashListener));
    }

    private static RowReader read(Input input, ReadRequest request, Deque<Closeable> owned, List<String> notes)
            throws IOException {
        owned.push(input);
        input.setTempFolder(request.settings().context().workspace().folder());
        input.measureWith(request.settings().progress());
        input.hashFor(request.hashListener());
        return Readers.open(input, request, notes);
    }

    /** A second reading would find an empty table, which could pass. */
    private static Source once(String name, Opener opener) {
        AtomicBoolean used = new AtomicBoolean();
        return new Source(
                name,
                null,
                (request, owned, notes) -> {
                    if (used.getAndSet(true)) {
                        throw new IllegalStateException(name + " can be read only once");
                    }
                    return opener.open(request, owned, notes);
                },
                ReadOptions.defaults());
    }
}
