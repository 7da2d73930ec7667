package dev.rowpact.internal.read;

import dev.rowpact.internal.checks.Presence;
import dev.rowpact.internal.csv.CsvReader;
import dev.rowpact.internal.engine.Batch;
import dev.rowpact.internal.engine.Feed;
import dev.rowpact.internal.engine.Plan;
import dev.rowpact.internal.engine.RunSettings;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.report.Finding;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An open source, matched to a schema's columns. */
public final class SourceFeed implements Feed {
    private final String name;
    private final RowReader reader;
    private final HeaderMatch match;
    private final @Nullable ColumnDecoder[] decoders;

    private SourceFeed(String name, RowReader reader, Schema schema, RunSettings settings) {
        this.name = name;
        this.reader = reader;
        this.match =
                new HeaderMatch(schema, reader.header(), schema.spec().layout().byPosition(), settings);
        this.decoders = new ColumnDecoder[schema.columns().size()];
        for (BoundColumn column : schema.columns()) {
            int field = match.field(column.index());
            if (field >= 0 && settings.selects(column.index())) {
                decoders[column.index()] = new ColumnDecoder(column, field, Spelling.of(column));
            }
        }
    }

    public static Feed open(Path path, Schema schema, RunSettings settings) {
        try {
            if (Files.isDirectory(path)) {
                throw new IOException("this is a folder, not a file");
            }
            InputStream in = Files.newInputStream(path);
            try {
                return new SourceFeed(path.toString(), new CsvReader(in), schema, settings);
            } catch (IOException | RuntimeException | Error e) {
                in.close();
                throw e;
            }
        } catch (IOException e) {
            throw SourceErrors.of(path.toString(), e);
        }
    }

    /** The next rows, in the given ones if they are free, or null at the end. */
    @Nullable
    RawRows next(@Nullable RawRows free, int mostRows) {
        RawRows rows = free != null ? free : new RawRows(reader.header().size());
        rows.clear();
        try {
            return reader.fill(rows, mostRows) ? rows : null;
        } catch (IOException e) {
            throw SourceErrors.of(name, e);
        }
    }

    @Nullable
    ColumnDecoder decoder(int column) {
        return decoders[column];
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

    @Override
    public List<Finding> headerFindings() {
        return match.findings();
    }

    @Override
    public List<String> notes() {
        return reader.notes();
    }

    @Override
    public void close() {
        try {
            reader.close();
        } catch (IOException e) {
            throw SourceErrors.of(name, e);
        }
    }
}
