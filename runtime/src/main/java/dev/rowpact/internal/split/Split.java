package dev.rowpact.internal.split;

import static java.util.Objects.requireNonNull;

import dev.rowpact.format.TableFormat;
import dev.rowpact.internal.engine.Batch;
import dev.rowpact.internal.engine.Feed;
import dev.rowpact.internal.engine.RowConsumer;
import dev.rowpact.internal.files.OutputFile;
import dev.rowpact.internal.files.Resources;
import dev.rowpact.internal.input.TableFormats;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.read.SourceBatch;
import dev.rowpact.internal.read.SourceFeed;
import dev.rowpact.internal.report.Finding;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sends each row of a run to the valid or to the rejected output. Either may be left out. */
public final class Split implements RowConsumer {
    private static final List<String> TEXT_FORMATS = List.of("csv", "tsv", "jsonl");

    private record Output(OutputFile file, RowWriter writer) {}

    @FunctionalInterface
    interface Step {
        void run() throws IOException;
    }

    private final Deque<Closeable> owned = new ArrayDeque<>();
    private final List<Output> outputs = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final @Nullable Path validPath;
    private final @Nullable Path rejectedPath;
    private List<Finding> ofHeader = List.of();
    private @Nullable Output valid;
    private @Nullable Output rejected;

    /** Refuses outputs that cannot work, before anything is read or written. */
    public Split(@Nullable Path validPath, @Nullable Path rejectedPath) {
        this.validPath = validPath;
        this.rejectedPath = rejectedPath;
        if (rejectedPath != null) {
            on(rejectedPath, () -> check(rejectedPath, false));
        }
        if (validPath != null) {
            on(validPath, () -> check(validPath, true));
        }
    }

    static void check(Path path, boolean typed) throws IOException {
        String format = OutputFile.formatOf(path);
        TableFormat plugIn = typed && !TEXT_FORMATS.contains(format) ? TableFormats.named(format) : null;
        if (!TEXT_FORMATS.contains(format) && (plugIn == null || !plugIn.canWrite())) {
            throw new IOException("the name must end in .csv, .tsv or .jsonl, with or without .gz"
                    + (typed ? ", or in .parquet" : ""));
        }
    }

    @Override
    public void start(Feed feed, Schema schema) {
        SourceFeed source = (SourceFeed) feed;
        ofHeader = feed.headerFindings(Long.MAX_VALUE).stream()
                .filter(finding -> finding.rule().column() != null)
                .toList();
        if (validPath != null) {
            on(validPath, () -> {
                OutputFile file = open(validPath);
                valid = add(file, ValidRows.open(file, source, schema, notes));
            });
        }
        if (rejectedPath != null) {
            on(rejectedPath, () -> {
                OutputFile file = open(rejectedPath);
                rejected = add(file, RejectedRows.open(file, source, schema));
            });
        }
    }

    private OutputFile open(Path path) throws IOException {
        OutputFile file = new OutputFile(path);
        owned.push(file);
        return file;
    }

    private Output add(OutputFile file, RowWriter writer) {
        owned.push(writer);
        outputs.add(new Output(file, writer));
        return outputs.get(outputs.size() - 1);
    }

    @Override
    public boolean needsReasons() {
        return rejectedPath != null;
    }

    @Override
    public void accept(Batch batch, List<Finding> findings) {
        int next = 0;
        for (int row = 0; row < batch.size(); row++) {
            List<Finding> reasons = batch.isRejected(row) ? new ArrayList<>(ofHeader) : List.of();
            for (; next < findings.size() && findings.get(next).row() == batch.firstRow() + row; next++) {
                if (findings.get(next).rule().isError()) {
                    reasons.add(findings.get(next));
                }
            }
            Output output = batch.isRejected(row) ? rejected : valid;
            try {
                if (output != null) {
                    output.writer().write((SourceBatch) batch, row, reasons);
                }
            } catch (IOException e) {
                throw OutputFile.failure(requireNonNull(output).file().path(), e);
            }
        }
    }

    /** Neither file appears until both are whole. */
    @Override
    public List<String> finish() {
        for (Output output : outputs) {
            on(output.file().path(), () -> {
                output.writer().finish();
                output.file().complete();
            });
        }
        outputs.forEach(output -> on(output.file().path(), output.file()::publish));
        return notes;
    }

    @Override
    public void close() {
        on(requireNonNull(validPath != null ? validPath : rejectedPath), () -> Resources.closeAll(owned));
    }

    static void on(Path path, Step step) {
        try {
            step.run();
        } catch (IOException e) {
            throw OutputFile.failure(path, e);
        }
    }
}
