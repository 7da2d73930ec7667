package dev.rowpact;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.profile.ProfileListener;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.stream.Collector;

/** How much of a table to check and to report. Options are immutable: each method returns a changed copy. */
public final class ValidationOptions {
    private static final ValidationOptions DEFAULTS = new ValidationOptions(new RunChoices());

    final RunChoices choices;

    private ValidationOptions(RunChoices choices) {
        this.choices = choices;
    }

    /** Checks every row and column on the caller's thread, and keeps 10,000 violations of each rule. */
    public static ValidationOptions defaults() {
        return DEFAULTS;
    }

    /** Keeps the first so many violations of each rule, which may be none. Counts stay exact. */
    public ValidationOptions withKeep(long violationsPerRule) {
        return with(copy -> copy.keep = OptionValues.atLeast(0, violationsPerRule, "the number of violations to keep"));
    }

    /** Keeps every violation, for which there must be memory. */
    public ValidationOptions withKeepAll() {
        return withKeep(Long.MAX_VALUE);
    }

    /**
     * Stops at the end of the row that brings the violations to this number. Warnings and violations of a rule with
     * {@code mostly} do not count, so a run that was stopped is never valid.
     */
    public ValidationOptions withStopAfter(long violations) {
        return with(
                copy -> copy.stopAfter = OptionValues.atLeast(1, violations, "the number of violations to stop after"));
    }

    /** Also keeps, as examples, the first so many rows that each rule rejects, up to 200,000 cells in all. By default none. */
    public ValidationOptions withKeepRows(int rowsPerRule) {
        return with(copy -> copy.keepRows = (int) OptionValues.atLeast(0, rowsPerRule, "the number of rows to keep"));
    }

    /** Treats every column as {@code @Sensitive}. */
    public ValidationOptions withHiddenValues(boolean hidden) {
        return with(copy -> copy.hidesValues = hidden);
    }

    /**
     * Ends the run with the first exception of a check, constructor or other code of yours, instead of reporting it as a
     * violation. A checked one is wrapped in an {@link IllegalStateException}, and one that may quote a hidden value is
     * replaced by that, with the same stack trace.
     */
    public ValidationOptions withRethrow(boolean rethrow) {
        return with(copy -> copy.rethrows = rethrow);
    }

    /** Also gathers {@link ColumnStatistics} for each column that is checked, in the same pass. By default it does not. */
    public ValidationOptions withStatistics(boolean statistics) {
        return with(copy -> copy.statistics = statistics);
    }

    /**
     * Turns statistics on, and adds one of your own to a column's, in place of any of the same name. The collector gets
     * the values that are not null, in the order of their rows and on the caller's thread. Its result is reported as
     * text, and so is what it throws. In a running validation its finisher is called for each report, and must leave the
     * container as it is. A sensitive column gets no such statistic.
     */
    public <V> ValidationOptions withStatistic(Column<?, V> column, String name, Collector<? super V, ?, ?> collector) {
        List<RunChoices.Collected> all = new ArrayList<>(choices.ownStatistics);
        all.add(new RunChoices.Collected(requireNonNull(column), requireNonNull(name), requireNonNull(collector)));
        return withStatistics(true).with(copy -> copy.ownStatistics = List.copyOf(all));
    }

    /** Checks the first so many rows only. */
    public ValidationOptions withRowLimit(long rows) {
        return with(copy -> copy.rowLimit = OptionValues.atLeast(0, rows, "the row limit"));
    }

    /**
     * Uses so many threads, the caller's among them. The report is the same for any number. With more than one, checks
     * and constructors run concurrently, and an iterator is advanced by one thread after another.
     */
    public ValidationOptions withThreads(int threads) {
        return with(
                copy -> copy.threads = (int) Math.min(256, OptionValues.atLeast(1, threads, "the number of threads")));
    }

    /**
     * As {@link #withThreads}, but the threads beside the caller's come from an executor, which is never shut down. The
     * caller does whatever the executor is too busy for or refuses, so a run may be started on one of its own threads.
     */
    public ValidationOptions withExecutor(Executor executor, int threads) {
        return withThreads(threads).with(copy -> copy.executor = requireNonNull(executor));
    }

    /** Checks these columns only. Rules that need any other are listed as skipped, and the others may be missing. */
    public ValidationOptions withColumns(Column<?, ?>... columns) {
        OptionValues.atLeast(1, columns.length, "the number of columns");
        return with(copy -> copy.columns = List.of(columns));
    }

    /**
     * Hands every violation, kept or not, to a listener on the caller's thread: those of rows in order as they are
     * found, and those of the whole table at the end. What it throws ends the run.
     */
    public ValidationOptions withListener(Consumer<? super Violation> listener) {
        return with(copy -> copy.listener = requireNonNull(listener));
    }

    /**
     * Tells a listener how far the run has got after each block of rows, on the caller's thread. What it throws ends the run.
     * A {@link RunningValidation} does not call it.
     */
    public ValidationOptions withProgress(Consumer<? super Progress> listener) {
        return with(copy -> copy.progress = requireNonNull(listener));
    }

    /**
     * Writes a source's valid rows to a file: {@code .csv}, {@code .tsv} or {@code .jsonl}, with or without {@code .gz},
     * or {@code .parquet}. It appears whole when the run ends, or not at all; a failure to write it is an {@link
     * java.io.UncheckedIOException}.
     */
    public ValidationOptions withValidOut(Path file) {
        return with(copy -> copy.validOut = requireNonNull(file));
    }

    /** Likewise writes the rejected rows, as they were written and with their lines and reasons, but not as Parquet. */
    public ValidationOptions withRejectedOut(Path file) {
        return with(copy -> copy.rejectedOut = requireNonNull(file));
    }

    /**
     * Corrects cells before their rows are judged, where that is safe: it clamps to the nearest value that passes, drops a
     * fraction from an integer, trims, mends the letter case of an allowed value, and replaces a vocabulary's synonym. The
     * input is never changed; {@link Contract#read} and {@link #withValidOut} give the corrected rows. The report keeps as
     * many corrections in all as it keeps violations of each rule.
     */
    public ValidationOptions withCorrections(boolean corrects) {
        return with(copy -> copy.corrects = corrects);
    }

    /** Hands every correction, kept or not, to a listener, in order and on the caller's thread. What it throws ends the run. */
    public ValidationOptions withCorrectionListener(Consumer<? super Correction> listener) {
        return with(copy -> copy.correctionListener = requireNonNull(listener));
    }

    /** Writes every correction, kept or not, to a file, as {@link #withRejectedOut} writes rows. */
    public ValidationOptions withCorrectionLog(Path file) {
        return with(copy -> copy.correctionLog = requireNonNull(file));
    }

    /** Sets the clock that {@code @Fresh} and Jakarta's {@code @Past} and {@code @Future} go by, and whose zone dates without one are in. By default it is the system's. */
    public ValidationOptions withClock(Clock clock) {
        return with(copy -> copy.clock = requireNonNull(clock));
    }

    /** Supplies a vocabulary under the name that contracts give it. */
    public ValidationOptions withVocabulary(String name, Vocabulary vocabulary) {
        Map<String, Vocabulary> all = new HashMap<>(choices.vocabularies);
        all.put(name, vocabulary);
        return with(copy -> copy.vocabularies = Map.copyOf(all));
    }

    /** Sets where to look for the vocabularies that were not supplied by name. */
    public ValidationOptions withVocabularies(VocabularyRegistry registry) {
        return with(copy -> copy.registry = requireNonNull(registry));
    }

    /** Sets the most rows in a block, which a slow stream of records may want lower. No report depends on it. */
    public ValidationOptions withBlockRows(int rows) {
        return with(copy -> copy.blockRows = (int) OptionValues.atLeast(1, rows, "the rows in a block"));
    }

    /**
     * Sets how many bytes a run may use for keys, groups, the values of quantiles and rows that wait. The rest goes to
     * temporary files, and no report depends on it. By default it is a quarter of the heap, and at most 64 MiB.
     */
    public ValidationOptions withMemoryBudget(long bytes) {
        return with(copy -> copy.memoryBudget = OptionValues.atLeast(0, bytes, "the memory budget"));
    }

    /**
     * Sets the folder for temporary files, which must exist. By default it is {@code java.io.tmpdir}. A failure to write
     * there is an {@link java.io.UncheckedIOException}, or while a source is being opened a {@link SourceException}.
     */
    public ValidationOptions withTempFolder(Path folder) {
        return with(copy -> copy.tempFolder = requireNonNull(folder));
    }

    ValidationOptions withProfileListener(ProfileListener listener) {
        return with(copy -> copy.profileListener = listener);
    }

    /** The options that still apply when rows that were read with these are checked again, under any contract. */
    ValidationOptions lasting() {
        return DEFAULTS.with(copy -> {
            copy.keep = choices.keep;
            copy.hidesValues = choices.hidesValues;
            copy.rethrows = choices.rethrows;
            copy.threads = choices.threads;
            copy.executor = choices.executor;
            copy.memoryBudget = choices.memoryBudget;
            copy.tempFolder = choices.tempFolder;
            copy.clock = choices.clock;
            copy.vocabularies = choices.vocabularies;
            copy.registry = choices.registry;
        });
    }

    private ValidationOptions with(Consumer<RunChoices> change) {
        return new ValidationOptions(choices.changed(change));
    }
}
