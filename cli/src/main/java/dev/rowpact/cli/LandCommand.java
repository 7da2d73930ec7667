package dev.rowpact.cli;

import static java.util.Objects.requireNonNull;

import dev.rowpact.Contract;
import dev.rowpact.ValidationOptions;
import dev.rowpact.cli.contracts.ContractCache;
import dev.rowpact.cli.contracts.ContractLoader;
import dev.rowpact.documents.LoadOptions;
import dev.rowpact.internal.text.Words;
import dev.rowpact.pipeline.Landing;
import dev.rowpact.pipeline.LandingException;
import dev.rowpact.pipeline.LandingOptions;
import dev.rowpact.pipeline.LandingResult;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code rowpact land}. */
@Command(
        name = "land",
        description = "Validates the files in a land folder, and delivers each to a pass or a fail folder.",
        customSynopsis = "rowpact land --config FILE [OPTIONS]",
        footer = "%nExit status: 0 all files valid, 1 a file invalid, 2 an error or an unsent alert.",
        sortOptions = false)
final class LandCommand implements Subcommand {
    @CommandLine.ParentCommand
    private @Nullable Main main;

    @Option(
            names = {"--config", "--config_path"},
            required = true,
            paramLabel = "FILE",
            description = "The pipeline's config, as data_linter has it.")
    private Path config = Path.of("");

    @Option(names = "--dry-run", description = "Show what would move, and write nothing.")
    private boolean dryRun;

    @Option(names = "--watch", description = "Keep running, and take files once they have stopped changing.")
    private boolean watches;

    @Option(
            names = "--quiet-seconds",
            paramLabel = "N",
            description = "How long --watch waits for a file to change again (default: 5).")
    private double quietSeconds = 5;

    @Option(names = "--plan", paramLabel = "PARTS", description = "Divide the files among so many workers.")
    private @Nullable Integer parts;

    @Option(names = "--part", paramLabel = "N", description = "Validate one part of the plan, counted from 0.")
    private @Nullable Integer part;

    @Option(names = "--collect", description = "Deliver the plan's files, once every part has run.")
    private boolean collects;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "How many files to work on at once (default: one for each core).")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--classpath", paramLabel = "PATHS", description = ContractOptions.CLASSPATH_HELP)
    private String classpath = "";

    @CommandLine.Mixin
    private CatalogOption catalog = new CatalogOption();

    @Option(names = "--no-catalog", description = "Record nothing in a catalog.")
    private boolean withoutCatalog;

    @Option(names = "--hide-values", description = RunOptions.HIDE_VALUES_HELP)
    private boolean hidesValues;

    @CommandLine.Mixin
    private VocabularyOptions vocabularies = new VocabularyOptions();

    @Override
    public int run() throws IOException {
        if (Collections.frequency(List.of(dryRun, watches, parts != null, part != null, collects), true) > 1) {
            throw new IllegalArgumentException("give only one of --dry-run, --watch, --plan, --part and --collect");
        }
        Console console = requireNonNull(main).console();
        ContractLoader loader = new ContractLoader(classpath, new ContractCache(main.cacheFolder()));
        LandingOptions options = LandingOptions.defaults()
                .withThreads(threads)
                .withClassLoader(loader.classes())
                .withValidation(vocabularies.addTo(ValidationOptions.defaults().withHiddenValues(hidesValues)))
                .withContracts(name -> load(loader, name));
        Landing landing = Landing.of(config, withoutCatalog ? options : options.withCatalog(catalog.file()));
        if (watches) {
            landing.watch(
                    Duration.ofMillis((long) (quietSeconds * 1000)), result -> print(console, result), failure -> {
                        console.err().println(FailureMessages.explain(failure));
                        remarkOnAlerts(console, failure);
                        console.err().flush();
                    });
            return Main.VALID;
        }
        try {
            return parts != null ? plan(console, landing, parts) : runOnce(console, landing);
        } catch (LandingException | UncheckedIOException e) {
            remarkOnAlerts(console, e);
            throw e;
        }
    }

    private static int plan(Console console, Landing landing, int parts) {
        List<List<String>> plan = landing.plan(parts);
        for (int i = 0; i < plan.size(); i++) {
            print(console, "part " + i + ": " + Words.count(plan.get(i).size(), "file"));
        }
        return Main.VALID;
    }

    private int runOnce(Console console, Landing landing) {
        LandingResult result = part != null
                ? landing.runPart(part)
                : collects ? landing.collect() : dryRun ? landing.dryRun() : landing.run();
        print(console, result);
        // A worker has done its job whatever it found, and the verdict is the collector's to give.
        return result.hasErrors() ? Main.COULD_NOT_RUN : result.isValid() || part != null ? Main.VALID : Main.VIOLATED;
    }

    private static void remarkOnAlerts(Console console, RuntimeException failure) {
        for (Throwable unsent : failure.getSuppressed()) {
            console.err().println(FailureMessages.explain(unsent));
        }
    }

    private static Contract<?> load(ContractLoader loader, String name) {
        try {
            return loader.load(name, LoadOptions::defaults);
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }

    private static void print(Console console, Object line) {
        try {
            console.print(out -> out.write(line + "\n"));
        } catch (IOException e) {
            console.remark(String.valueOf(e.getMessage()));
        }
    }
}
