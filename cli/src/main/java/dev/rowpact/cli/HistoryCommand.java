package dev.rowpact.cli;

import static java.util.Objects.requireNonNull;

import dev.rowpact.catalog.internal.history.HistoryJson;
import dev.rowpact.catalog.internal.history.HistoryText;
import dev.rowpact.catalog.internal.store.Database;
import dev.rowpact.catalog.internal.store.RunFilter;
import dev.rowpact.catalog.internal.store.RunReader;
import dev.rowpact.internal.text.Names;
import dev.rowpact.internal.text.Words;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code rowpact history}. */
@Command(
        name = "history",
        description = "Finds runs in the catalog, the newest first.",
        customSynopsis = "rowpact history [OPTIONS]",
        footer = "%nExit status: 0 listed, 1 no run for --latest-valid, 2 could not run.",
        sortOptions = false)
final class HistoryCommand implements Subcommand {
    private static final int RUNS_IN_TABLE = 50;

    @CommandLine.ParentCommand
    private @Nullable Main main;

    @CommandLine.Mixin
    private CatalogOption catalog = new CatalogOption();

    @CommandLine.Mixin
    private HistoryFilters filters = new HistoryFilters();

    @Option(names = "--rules", description = "Show each run in full, with its contract's rules.")
    private boolean inFull;

    @Option(names = "--snapshot", description = "Write the contract of the one run that matches, for rowpact diff.")
    private boolean snapshot;

    @Option(
            names = "--limit",
            paramLabel = "N|all",
            description = "How many runs to list (default: " + RUNS_IN_TABLE + " in text, and all in JSON).")
    private @Nullable String limit;

    @CommandLine.Mixin
    private TextOrJsonOption format = new TextOrJsonOption();

    @CommandLine.Mixin
    private Destination destination = new Destination();

    @Override
    public int run() throws IOException {
        Console console = requireNonNull(main).console();
        boolean json = format.isJson(destination.file());
        long most = most(json);
        RunFilter filter = filters.toFilter();
        destination.requireFree(List.of(catalog.file()), List.of());
        try (Database database = Database.openExisting(catalog.file())) {
            RunReader reader = new RunReader(database);
            RunReader.Matches matches = reader.find(filter);
            if (filters.run() != null && matches.ids().isEmpty()) {
                throw new IllegalArgumentException("there is no run " + filters.run() + " that matches");
            }
            List<Long> shown = matches.ids().stream().limit(most).toList();
            boolean full = inFull || filters.run() != null;
            if (snapshot) {
                String text = snapshotOf(reader, matches.ids());
                destination.write(console, out -> out.write(text));
            } else if (json) {
                destination.write(console, out -> HistoryJson.write(reader, matches, shown, full, out));
            } else {
                destination.write(console, out -> HistoryText.write(reader, shown, full, out));
            }
            remark(reader, matches, shown.size(), console);
            return filters.wantsLatestValid() && matches.ids().isEmpty() ? Main.VIOLATED : Main.VALID;
        }
    }

    private long most(boolean json) {
        return limit != null ? Amounts.countOrAll("--limit", limit) : json ? Long.MAX_VALUE : RUNS_IN_TABLE;
    }

    private static String snapshotOf(RunReader reader, List<Long> ids) {
        if (ids.size() != 1) {
            throw new IllegalArgumentException(
                    "--snapshot needs one run, and " + Words.number(ids.size()) + " match; choose one with --run");
        }
        return reader.snapshot(reader.run(ids.get(0)).contract().id());
    }

    private void remark(RunReader reader, RunReader.Matches matches, int shown, Console console) {
        if (matches.ids().isEmpty()) {
            console.remark(matches.undecided() == 0 ? "no run matches" : "no run is known to match");
            List<String> known = filters.namedColumns().isEmpty() ? List.of() : reader.columnNames();
            filters.namedColumns().stream()
                    .filter(name -> known.stream().noneMatch(name::equalsIgnoreCase))
                    .forEach(name -> console.remark(
                            "no run has a column " + Words.quoted(name) + Names.suggestion(name, known)));
        } else if (shown < matches.ids().size()) {
            console.remark("these are the newest " + Words.number(shown) + " of "
                    + Words.count(matches.ids().size(), "run") + "; --limit all lists every one");
        }
        if (matches.undecided() > 0) {
            console.remark(Words.count(matches.undecided(), "run")
                    + " may or may not hold the value, since the catalog lacks some of the column's values"
                    + (filters.takesUndecided() ? "" : "; --or-undecided lists such runs"));
        }
    }
}
