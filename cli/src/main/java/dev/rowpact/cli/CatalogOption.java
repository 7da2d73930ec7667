package dev.rowpact.cli;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that names the catalog, for the commands that use one without being asked. */
final class CatalogOption {
    static final String DEFAULT_FILE = "rowpact-catalog.db";

    @Option(
            names = "--catalog",
            paramLabel = "FILE",
            description = "The catalog of runs (default: $$ROWPACT_CATALOG, else " + DEFAULT_FILE + ").")
    private @Nullable Path file;

    Path file() {
        return file != null ? file : byDefault(System.getenv());
    }

    static Path byDefault(Map<String, String> environment) {
        String named = environment.getOrDefault("ROWPACT_CATALOG", "");
        return Path.of(named.isEmpty() ? DEFAULT_FILE : named);
    }
}
