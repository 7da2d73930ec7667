package dev.rowpact.cli;

import dev.rowpact.Contract;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that have {@code validate} record its runs. */
final class RecordingOptions {
    @Option(
            names = "--catalog",
            paramLabel = "FILE",
            description = "Record the run in this catalog, and warn of drift.")
    private @Nullable Path catalog;

    @Option(
            names = "--dataset",
            paramLabel = "NAME",
            description = "The series that the run belongs to (default: the contract's name).")
    private @Nullable String dataset;

    @Option(names = "--label", paramLabel = "NAME=VALUE", description = "A label by which to find the run.")
    private Map<String, String> labels = new LinkedHashMap<>();

    @Nullable
    Path catalog() {
        return catalog;
    }

    /** Null without a catalog, so that nothing of SQLite is loaded. */
    @Nullable
    Recording open(boolean severalTables, Console console) {
        if (catalog == null && (dataset != null || !labels.isEmpty())) {
            throw new IllegalArgumentException("--dataset and --label need --catalog");
        }
        if ((dataset != null && dataset.isBlank()) || labels.containsKey("")) {
            throw new IllegalArgumentException("--dataset and --label need a name");
        }
        if (dataset != null && severalTables) {
            throw new IllegalArgumentException(
                    "several tables cannot be one --dataset; each goes by its contract's name");
        }
        return catalog == null ? null : new Recording(catalog, this, console);
    }

    String datasetOf(Contract<?> contract) {
        return dataset != null ? dataset : contract.name();
    }

    Map<String, String> labels() {
        return labels;
    }
}
