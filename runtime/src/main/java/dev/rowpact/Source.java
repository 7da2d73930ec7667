package dev.rowpact;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.engine.Feed;
import dev.rowpact.internal.engine.RunSettings;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.read.SourceFeed;
import java.nio.file.Path;

/** Where a table is. Nothing is opened until a contract reads it. */
public final class Source {
    private final Path path;

    private Source(Path path) {
        this.path = path;
    }

    /** A CSV file. */
    public static Source of(Path path) {
        return new Source(requireNonNull(path));
    }

    /** The name in reports. */
    public String name() {
        return path.toString();
    }

    @Override
    public String toString() {
        return name();
    }

    Feed open(Schema schema, RunSettings settings) {
        return SourceFeed.open(path, schema, settings);
    }
}
