package dev.rowpact.pipeline;

import dev.rowpact.catalog.Catalog;
import dev.rowpact.documents.DocumentException;
import dev.rowpact.internal.text.Words;
import dev.rowpact.pipeline.internal.config.Config;
import dev.rowpact.pipeline.internal.config.ConfigReader;
import dev.rowpact.pipeline.internal.config.TableConfig;
import dev.rowpact.pipeline.internal.run.Alerts;
import dev.rowpact.pipeline.internal.run.Crew;
import dev.rowpact.pipeline.internal.run.LandRun;
import dev.rowpact.pipeline.internal.run.Plans;
import dev.rowpact.pipeline.internal.run.Scope;
import dev.rowpact.pipeline.internal.run.Stores;
import dev.rowpact.pipeline.internal.storage.Storage;
import dev.rowpact.pipeline.internal.storage.Storages;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A pipeline that validates the files in a land folder, and copies each to a pass or a fail folder exactly once. A run may be
 * killed at any moment, and any number may run at once, on any machines that share the folders.
 *
 * <pre>{@code
 * LandingResult result = Landing.of(Path.of("config.yaml")).run();
 * }</pre>
 *
 * <p>A run throws {@link LandingException} if the files are not what the config asks for, and {@link UncheckedIOException} if a folder
 * cannot be used. What goes wrong with one file or alert is in the result.
 */
public final class Landing {
    interface Work<R> {
        R run() throws IOException;
    }

    private interface RecordedWork {
        LandRun run(@Nullable Catalog catalog) throws IOException;
    }

    private final Config config;
    private final Stores stores;
    private final int threads;
    private final @Nullable Path catalogFile;

    Landing(Path file, LandingOptions options, Function<String, Storage> storages) {
        this.config = ConfigReader.read(file, options.surroundings());
        this.stores = Stores.of(config, storages);
        this.threads = options.threads();
        this.catalogFile = options.catalog();
    }

    /**
     * The pipeline of a config file.
     *
     * @throws DocumentException with all that is wrong with the config and its contracts
     */
    public static Landing of(Path config) {
        return of(config, LandingOptions.defaults());
    }

    /**
     * The pipeline of a config file.
     *
     * @throws DocumentException with all that is wrong with the config and its contracts
     */
    public static Landing of(Path config, LandingOptions options) {
        return new Landing(config, options, Storages::open);
    }

    /** Validates and delivers what is in land. */
    public LandingResult run() {
        return run(new Scope(Scope.Kind.WHOLE, file -> true));
    }

    /**
     * Deals with one file, as when an event tells of its arrival. However often this is called, the same arrival is logged, delivered and
     * told of once, even in a saved check. The result is empty if the file has left land, is hidden by a name that starts with a dot, or matches no table.
     *
     * @param location the land path, followed by the file's path below it
     * @throws IllegalArgumentException if the location is not in land
     * @throws LandingException if the config has {@code all-must-pass} or a required table, which need a whole batch
     */
    public LandingResult runFile(String location) {
        String base =
                stores.land().location("").replace(File.separatorChar, '/').replaceFirst("/*$", "/");
        if (!location.replace(File.separatorChar, '/').startsWith(base)) {
            throw new IllegalArgumentException(Words.printable(location) + " is not in " + base);
        }
        if (config.allMustPass() || config.tables().stream().anyMatch(TableConfig::required)) {
            throw new LandingException(
                    List.of("all-must-pass and required tables need a whole batch, and cannot be judged by one file"));
        }
        return run(Scope.ofFile(location.replace(File.separatorChar, '/').substring(base.length())));
    }

    /** Validates what is in land, and says where it would go. It writes nothing. */
    public LandingResult dryRun() {
        return result(attempt(() -> deliver(new Scope(Scope.Kind.DRY, file -> true), null)), false, List.of());
    }

    /** Divides the files in land among parts of about equal size, in place of any earlier plan, and gives each part's paths. */
    public List<List<String>> plan(int parts) {
        if (parts < 1 || parts > 100_000) {
            throw new IllegalArgumentException("a plan has from 1 to 100,000 parts, not " + parts);
        }
        return tellingOfFailure(
                new Alerts(config, stores, null),
                () -> plans().save(
                                start(new Scope(Scope.Kind.PLANNED, file -> true), null)
                                        .recall()
                                        .requireBatch()
                                        .arrivals(),
                                parts));
    }

    /** Validates one part of the plan, counted from 0, and records the verdicts. Nothing moves. */
    public LandingResult runPart(int part) {
        return attempt(() -> {
            List<Set<String>> parts = plans().load();
            if (part < 0 || part >= parts.size()) {
                throw new IllegalArgumentException(
                        "the plan has the parts 0 to " + (parts.size() - 1) + ", not " + part);
            }
            return result(
                    start(new Scope(Scope.Kind.PLANNED, file -> parts.get(part).contains(file.path())), null)
                            .recall()
                            .judge(),
                    false,
                    List.of());
        });
    }

    /** Delivers the plan's files by the verdicts of its parts, and ends the plan. */
    public LandingResult collect() {
        return telling(null, catalog -> {
            Map<String, Integer> partOf = new HashMap<>();
            List<Set<String>> parts = plans().load();
            IntStream.range(0, parts.size()).forEach(part -> parts.get(part).forEach(path -> partOf.put(path, part)));
            LandRun run = start(new Scope(Scope.Kind.PLANNED, file -> partOf.containsKey(file.path())), catalog)
                    .recall();
            List<String> lacking = run.arrivals().stream()
                    .filter(arrival -> arrival.verdict == null && arrival.error == null && !arrival.changed)
                    .map(arrival -> stores.land().location(arrival.file.path())
                            + " has no verdict as it is now; run part " + partOf.get(arrival.file.path()))
                    .toList();
            if (!lacking.isEmpty()) {
                throw new LandingException(lacking);
            }
            if (run.requireBatch()
                    .deliver(Instant.now().getEpochSecond())
                    .problems()
                    .isEmpty()) {
                plans().drop();
            }
            return run;
        });
    }

    /**
     * Runs whenever the files that have not changed for the quiet time are others than before, until the thread is interrupted. With
     * {@code all-must-pass} it waits for all files to be quiet. A run that had an error is repeated, after pauses that grow to 16 quiet times.
     *
     * @param results hears of each run
     * @param failures hears of each run that threw, which does not end the watch
     */
    public void watch(Duration quiet, Consumer<LandingResult> results, Consumer<RuntimeException> failures) {
        if (quiet.toMillis() < 1) {
            throw new IllegalArgumentException("the quiet time must be at least a millisecond");
        }
        new Watch(
                        stores.land(),
                        config.allMustPass(),
                        settled -> run(new Scope(Scope.Kind.WHOLE, settled::contains)),
                        results,
                        failures)
                .untilInterrupted(quiet);
    }

    private LandingResult run(Scope scope) {
        return telling(scope.onlyFile(), catalog -> deliver(scope, catalog));
    }

    private LandRun deliver(Scope scope, @Nullable Catalog catalog) throws IOException {
        return start(scope, catalog)
                .recall()
                .requireBatch()
                .judge()
                .deliver(Instant.now().getEpochSecond());
    }

    /** Ends a run with its alerts, even if it throws. */
    private LandingResult telling(@Nullable String onlyFile, RecordedWork work) {
        Alerts alerts = new Alerts(config, stores, onlyFile);
        LandRun run = tellingOfFailure(alerts, () -> {
            try (Catalog catalog = catalogFile == null ? null : Catalog.open(catalogFile)) {
                return work.run(catalog);
            }
        });
        return result(run, true, alerts.send(run.problems()));
    }

    /** The alerts that could not be sent become suppressed exceptions. */
    private static <R> R tellingOfFailure(Alerts alerts, Work<R> work) {
        try {
            return attempt(work);
        } catch (LandingException | UncheckedIOException e) {
            alerts.send(String.valueOf(e.getMessage()).lines().toList())
                    .forEach(unsent -> e.addSuppressed(new IOException(unsent)));
            throw e;
        }
    }

    private LandRun start(Scope scope, @Nullable Catalog catalog) throws IOException {
        return new LandRun(config, stores, threads, scope, catalog);
    }

    private Plans plans() {
        return new Plans(config, stores.log());
    }

    private LandingResult result(LandRun run, boolean wrote, List<String> unsentAlerts) {
        return new LandingResult(
                run.arrivals().stream()
                        .map(arrival -> new LandedFile(arrival, stores, wrote))
                        .toList(),
                run.notes(),
                unsentAlerts);
    }

    static <R> R attempt(Work<R> work) {
        try {
            return work.run();
        } catch (IOException e) {
            throw new UncheckedIOException(Words.printable(Crew.explain(e)), e);
        }
    }
}
