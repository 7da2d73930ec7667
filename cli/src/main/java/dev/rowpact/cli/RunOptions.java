package dev.rowpact.cli;

import dev.rowpact.Column;
import dev.rowpact.Contract;
import dev.rowpact.ValidationOptions;
import dev.rowpact.internal.text.Names;
import dev.rowpact.internal.text.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The options that say how much to check and to report. */
final class RunOptions {
    static final String HIDE_VALUES_HELP = "Keep every column's values out of the report, as @Sensitive does.";

    @Option(
            names = "--keep",
            paramLabel = "N|all",
            description = "How many violations of each rule to list (default: 10000). Counts stay exact.")
    private @Nullable String keep;

    @Option(
            names = "--keep-rows",
            paramLabel = "N",
            description = "How many rejected rows of each rule to show (default: none, and 20 in HTML).")
    private @Nullable Integer keepRows;

    @Option(names = "--hide-values", description = HIDE_VALUES_HELP)
    private boolean hidesValues;

    @Option(
            names = "--rethrow",
            description = "Stop at the first exception of the contract's code, and show its stack trace.")
    private boolean rethrows;

    @Option(names = "--stop-after", paramLabel = "N", description = "Stop at the row that brings the violations to N.")
    private @Nullable Long stopAfter;

    @Option(names = "--row-limit", paramLabel = "N", description = "Check the first N rows only.")
    private @Nullable Long rowLimit;

    @Option(names = "--columns", paramLabel = "NAME", split = ",", description = "Check these columns only.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--stats",
            negatable = true,
            description = "Add each column's statistics to the report (default: only in HTML).")
    private @Nullable Boolean statistics;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "How many threads to use (default: one for each core).")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--memory-budget",
            paramLabel = "SIZE",
            description = "Memory for keys and groups, such as 500m; the rest goes to disk (default: at most 64m).")
    private @Nullable String memoryBudget;

    @Option(
            names = "--temp-folder",
            paramLabel = "FOLDER",
            description = "Where temporary files go (default: the system's).")
    private @Nullable Path tempFolder;

    @CommandLine.Mixin
    private VocabularyOptions vocabularies = new VocabularyOptions();

    /** The defaults with these options set. */
    ValidationOptions toOptions(ValidationOptions defaults, Contract<?> contract) {
        ValidationOptions options =
                defaults.withThreads(threads).withHiddenValues(hidesValues).withRethrow(rethrows);
        options = keepRows == null ? options : options.withKeepRows(keepRows);
        options = statistics == null ? options : options.withStatistics(statistics);
        options = vocabularies.addTo(options);
        if (keep != null) {
            options = keepsAll() ? options.withKeepAll() : options.withKeep(Amounts.countOrAll("--keep", keep));
        }
        options = memoryBudget == null
                ? options
                : options.withMemoryBudget(Amounts.bytes("--memory-budget", memoryBudget));
        options = tempFolder == null ? options : options.withTempFolder(tempFolder);
        options = stopAfter == null ? options : options.withStopAfter(stopAfter);
        options = rowLimit == null ? options : options.withRowLimit(rowLimit);
        return columns.isEmpty()
                ? options
                : options.withColumns(
                        columns.stream().map(name -> find(name, contract)).toArray(Column<?, ?>[]::new));
    }

    boolean keepsAll() {
        return Amounts.ALL.equals(keep);
    }

    boolean rethrows() {
        return rethrows;
    }

    Collection<Path> vocabularyFiles() {
        return vocabularies.files();
    }

    private static Column<?, ?> find(String name, Contract<?> contract) {
        return contract.column(name)
                .orElseThrow(() -> new IllegalArgumentException("--columns names " + Words.quoted(name)
                        + ", which is not a column of " + contract.name()
                        + Names.suggestion(
                                name,
                                contract.columns().stream().map(Column::name).toList())));
    }
}
