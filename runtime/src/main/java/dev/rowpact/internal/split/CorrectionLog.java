package dev.rowpact.internal.split;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.engine.Batch;
import dev.rowpact.internal.engine.Feed;
import dev.rowpact.internal.engine.RowConsumer;
import dev.rowpact.internal.files.OutputFile;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.report.Change;
import dev.rowpact.internal.report.Finding;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes every correction of a run to a file, and passes the rows on to the run's split, if it has one. */
public final class CorrectionLog implements RowConsumer {
    private final Path path;
    private final @Nullable Split split;
    private @Nullable OutputFile file;
    private @Nullable ChangeWriter writer;

    /** Refuses a log that cannot work, before anything is read or written. */
    public CorrectionLog(Path path, @Nullable Split split) {
        this.path = path;
        this.split = split;
        Split.on(path, () -> Split.check(path, false));
    }

    @Override
    public void start(Feed feed, Schema schema) {
        Split.on(path, () -> {
            file = new OutputFile(path);
            writer = ChangeWriter.open(file);
        });
        if (split != null) {
            split.start(feed, schema);
        }
    }

    @Override
    public boolean needsReasons() {
        return split != null && split.needsReasons();
    }

    @Override
    public void accept(Batch batch, List<Finding> findings) {
        Split.on(path, () -> {
            for (Change change : batch.changes()) {
                requireNonNull(writer).write(change);
            }
        });
        if (split != null) {
            split.accept(batch, findings);
        }
    }

    /** The log is whole before any output appears. */
    @Override
    public List<String> finish() {
        Split.on(path, () -> {
            requireNonNull(writer).flush();
            requireNonNull(file).complete();
        });
        List<String> notes = split == null ? List.of() : split.finish();
        Split.on(path, requireNonNull(file)::publish);
        return notes;
    }

    @Override
    public void close() {
        try (split) {
            if (file != null) {
                Split.on(path, file::close);
            }
        }
    }
}
