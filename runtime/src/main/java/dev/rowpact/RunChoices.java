package dev.rowpact;

import dev.rowpact.internal.engine.ProgressMeter;
import dev.rowpact.internal.engine.Reporting;
import dev.rowpact.internal.engine.RowConsumer;
import dev.rowpact.internal.engine.RunSettings;
import dev.rowpact.internal.files.OutputPaths;
import dev.rowpact.internal.files.Workspace;
import dev.rowpact.internal.fix.Fixing;
import dev.rowpact.internal.keys.ReferencedKeys;
import dev.rowpact.internal.model.RunContext;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.model.SystemClock;
import dev.rowpact.internal.profile.OwnStatistic;
import dev.rowpact.internal.profile.ProfileListener;
import dev.rowpact.internal.split.CorrectionLog;
import dev.rowpact.internal.split.Split;
import dev.rowpact.internal.vocabulary.Vocabularies;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/** What {@link ValidationOptions} hold, and what a run makes of that. */
final class RunChoices extends OptionValues<RunChoices> {
    record Collected(Column<?, ?> column, String name, Collector<?, ?, ?> collector) {}

    long keep = 10_000;
    long stopAfter = Long.MAX_VALUE;
    long rowLimit = Long.MAX_VALUE;
    int threads = 1;
    int keepRows;
    boolean hidesValues;
    boolean rethrows;
    boolean statistics;
    List<Collected> ownStatistics = List.of();
    int blockRows = Integer.MAX_VALUE;
    long memoryBudget = Workspace.defaultBudget();

    @Nullable
    Path tempFolder;

    @Nullable
    ProfileListener profileListener;

    @Nullable
    Executor executor;

    @Nullable
    Clock clock;

    Map<String, Vocabulary> vocabularies = Map.of();

    @Nullable
    VocabularyRegistry registry;

    @Nullable
    Path validOut;

    @Nullable
    Path rejectedOut;

    boolean corrects;

    @Nullable
    Path correctionLog;

    @Nullable
    Consumer<? super Correction> correctionListener;

    @Nullable
    List<Column<?, ?>> columns;

    @Nullable
    Consumer<? super Violation> listener;

    @Nullable
    Consumer<? super Progress> progress;

    Vocabularies vocabularies() {
        return new Vocabularies(vocabularies, registry);
    }

    boolean writesRows() {
        return validOut != null || rejectedOut != null;
    }

    List<Path> outputs() {
        List<Path> outputs = new ArrayList<>();
        for (Path output : new Path[] {validOut, rejectedOut, correctionLog}) {
            if (output != null) {
                outputs.add(output);
            }
        }
        return outputs;
    }

    boolean logsCorrections() {
        return correctionLog != null;
    }

    /** The split with the log of corrections, where there are any of these. */
    @Nullable
    RowConsumer consumerWith(@Nullable Split split) {

        return correctionLog == null ? split : new CorrectionLog(correctionLog, split);
    }

    private Fixing fixing() {

        Consumer<? super Correction> told = correctionListener;
        return new Fixing(told == null ? null : change -> told.accept(new Correction(change)), logsCorrections());
    }

    @Nullable
    Split splitOf(Source source) {
        if (validOut != null && columns != null) {
            throw new IllegalArgumentException("valid rows cannot be written when only some columns are checked");
        }
        Path input = source.path();
        OutputPaths.requireFree(input == null ? List.of() : List.of(input), outputs());
        return writesRows() ? new Split(validOut, rejectedOut) : null;
    }

    RunSettings settingsFor(Schema schema, ReferencedKeys keys) {
        if (tempFolder != null && !Files.isDirectory(tempFolder)) {
            throw new IllegalArgumentException("there is no folder " + tempFolder + " for temporary files");
        }
        Set<Integer> selected = null;
        if (columns != null) {
            selected = new HashSet<>();
            for (Column<?, ?> column : columns) {
                column.access.requireIn(schema);
                selected.add(column.access.column().index());
            }
        }

        Consumer<? super Violation> onViolation = listener;
        Consumer<? super Progress> onProgress = progress;
        return new RunSettings(
                keep,
                stopAfter,
                rowLimit,
                threads,
                executor,
                blockRows,
                selected,
                onViolation == null ? null : finding -> onViolation.accept(new Violation(finding)),
                onProgress == null ? null : new ProgressMeter(reading -> onProgress.accept(new Progress(reading))),
                new Reporting(
                        hidesValues, rethrows, keepRows, statistics ? ownStatisticsOf(schema) : null, profileListener),
                corrects ? fixing() : null,
                new RunContext(
                        clock != null ? clock : new SystemClock(),
                        vocabularies(),
                        keys,
                        keys.share(new Workspace(memoryBudget, tempFolder))));
    }

    private List<OwnStatistic> ownStatisticsOf(Schema schema) {
        List<OwnStatistic> bound = new ArrayList<>();
        for (Collected own : ownStatistics) {
            own.column().access.requireIn(schema);
            bound.add(new OwnStatistic(own.column().access.column().index(), own.name(), own.collector()));
        }
        return bound;
    }
}
