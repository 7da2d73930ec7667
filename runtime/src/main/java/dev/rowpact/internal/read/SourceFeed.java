package dev.rowpact.internal.read;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.checks.Presence;
import dev.rowpact.internal.engine.Batch;
import dev.rowpact.internal.engine.Feed;
import dev.rowpact.internal.engine.Plan;
import dev.rowpact.internal.files.Resources;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.report.Finding;
import dev.rowpact.internal.spelling.Spelling;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.NestedType;
import dev.rowpact.internal.types.ValueType;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An open source, matched to a schema's columns. */
public final class SourceFeed implements Feed, Decoding {
    private final String name;

    private final Deque<Closeable> owned;
    private final List<String> notes = new ArrayList<>();
    private final ReadRequest request;
    private final Map<Integer, Gathered> gathered = new HashMap<>();
    private final Map<Integer, @Nullable LooseReader> looseReaders = new HashMap<>();
    private final RowSpool kept;
    private RowSpool ahead;
    private boolean rewound;
    private volatile boolean readsDirectly;
    private final RowReader reader;
    private final HeaderMatch match;
    private final Guesses guesses;
    private final @Nullable ColumnDecoder[] decoders;

    private SourceFeed(String name, Opener opener, ReadRequest request, Deque<Closeable> owned) throws IOException {
        this.name = name;

        this.owned = owned;
        this.request = request;
        kept = new RowSpool(request.settings().context().workspace());
        ahead = new RowSpool(request.settings().context().workspace());
        owned.push(ahead);
        owned.push(kept);
        reader = opener.open(request, owned, notes);
        owned.push(reader);

        HeaderMatch first = new HeaderMatch(request, reader);
        @Nullable ValueType[] types = new ValueType[reader.width()];
        for (BoundColumn column : request.schema().columns()) {
            for (int field : request.settings().selects(column.index()) ? first.fields(column.index()) : new int[0]) {
                types[field] = Sample.cellType(column, first);
            }
        }
        reader.select(types);
        boolean settled = reader.isSettled();
        Sample sample = new Sample(request);
        sample.take(reader, first, ahead);
        guesses = sample.guesses();
        match = settled ? first : new HeaderMatch(request, reader);

        decoders = new ColumnDecoder[request.schema().columns().size()];
        List<String> commaColumns = new ArrayList<>();
        for (BoundColumn column : request.schema().columns()) {
            int field = match.field(column.index());
            if (match.gathers(column.index())) {
                List<@Nullable String> header = reader.header();
                int[] fields = match.fields(column.index());
                gathered.put(
                        column.index(),
                        new Gathered(
                                fields,
                                IntStream.of(fields)
                                        .mapToObj(one -> Words.strip(String.valueOf(header.get(one))))
                                        .toList(),
                                sample.conventions(column.index(), reader.isSeparatedBySemicolons())));
            } else if (field >= 0
                    && request.settings().selects(column.index())
                    && !(column.type() instanceof NestedType)) {
                Spelling spelling = sample.spelling(column, reader.isSeparatedBySemicolons());
                decoders[column.index()] = new ColumnDecoder(column, field, spelling, request.options());
                if (request.settings().fixing() != null) {
                    looseReaders.put(
                            column.index(),
                            LooseReader.of(
                                    column,
                                    sample.conventions(column.index(), reader.isSeparatedBySemicolons()),
                                    request.options()));
                }
                if (spelling.decimalMark() == ',' && request.options().decimalMark() == null) {
                    commaColumns.add(column.name());
                }
            }
        }
        if (!commaColumns.isEmpty()) {
            notes.add("took the comma as the decimal mark in " + Words.list(commaColumns));
        }
    }

    public static SourceFeed open(String name, Opener opener, ReadRequest request) {
        Deque<Closeable> owned = new ArrayDeque<>();
        try {
            try {
                return new SourceFeed(name, opener, request, owned);
            } catch (IOException | RuntimeException | Error e) {
                Resources.closeAfter(e, owned);
                throw e;
            }
        } catch (IOException e) {
            throw SourceErrors.of(name, request, e);
        } catch (UncheckedIOException e) {
            throw SourceErrors.of(name, request, requireNonNull(e.getCause()));
        }
    }

    /** Reads ahead into cleared rows, unless rows are waiting already. */
    RowReader.@Nullable Lookahead readAhead(RawRows free, int mostRows) {
        return readsDirectly ? reader.readAhead(free, mostRows) : null;
    }

    /** The next rows, which may be the cleared ones given, or null at the end. */
    @Nullable
    RawRows next(RawRows free, RowReader.@Nullable Lookahead lookahead, int mostRows) {
        try {
            RawRows rows = ahead.poll();
            if (rows != null || rewound) {
                return rows;
            }
            readsDirectly = true;
            return (lookahead != null ? lookahead.fill(mostRows) : reader.fill(free, mostRows)) ? free : null;
        } catch (IOException e) {
            throw SourceErrors.of(name, request, e);
        } catch (UncheckedIOException e) {
            throw SourceErrors.of(name, request, requireNonNull(e.getCause()));
        }
    }

    void complete(RawRows rows) {
        try {
            rows.complete();
        } catch (IOException e) {
            throw SourceErrors.of(name, request, e);
        }
    }

    void keep(RawRows rows) {
        kept.add(rows);
    }

    @Override
    public void rewind() {
        ahead = kept;
        rewound = true;
        readsDirectly = false;
    }

    @Override
    public ReadRequest request() {
        return request;
    }

    @Override
    public @Nullable Gathered gathered(int column) {
        return gathered.get(column);
    }

    /** Whether any column reads a field. */
    public boolean isRead(int field) {
        return match.isClaimed(field);
    }

    @Override
    public @Nullable ColumnDecoder decoder(int column) {
        return decoders[column];
    }

    @Override
    public @Nullable LooseReader looseReader(int column) {
        return looseReaders.get(column);
    }

    public Guesses guesses() {
        return guesses;
    }

    /** The fields that hold a column: none, one, or all that it gathers. */
    public int[] fields(int column) {
        return match.fields(column);
    }

    public RowReader reader() {
        return reader;
    }

    @Override
    public int field(int column) {
        return gathered.containsKey(column) ? -1 : match.field(column);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Batch newBatch(Plan plan) {
        return new SourceBatch(plan, this);
    }

    @Override
    public Presence presence(int column) {
        return match.presence(column);
    }

    @Override
    public boolean rejectsEveryRow() {
        return match.rejectsEveryRow();
    }

    /** Columns may have shown up since the start, so extra ones and the order are judged on all rows that were checked. */
    @Override
    public List<Finding> headerFindings(long rows) {
        return match.findings(reader, rows);
    }

    @Override
    public List<String> columnNames(Schema schema, long rows) {
        return reader.names(rows);
    }

    @Override
    public List<String> extraColumns(long rows) {
        return match.unclaimed(reader.header(rows));
    }

    @Override
    public List<String> notes(long lastLine) {
        List<String> all = new ArrayList<>(reader.notes(lastLine));
        all.addAll(notes);
        return all;
    }

    @Override
    public void close() {
        try {
            Resources.closeAll(owned);
        } catch (IOException e) {
            throw SourceErrors.of(name, request, e);
        }
    }
}
