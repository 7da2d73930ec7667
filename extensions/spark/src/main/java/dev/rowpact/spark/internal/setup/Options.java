package dev.rowpact.spark.internal.setup;

import dev.rowpact.Contract;
import dev.rowpact.ReadOptions;
import dev.rowpact.ValidationOptions;
import dev.rowpact.Vocabulary;
import dev.rowpact.internal.Bridge;
import dev.rowpact.internal.engine.Reporting;
import dev.rowpact.internal.engine.RunSettings;
import dev.rowpact.internal.files.Workspace;
import dev.rowpact.internal.keys.ReferencedKeys;
import dev.rowpact.internal.model.RunContext;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.vocabulary.TermList;
import dev.rowpact.internal.vocabulary.Vocabularies;
import java.io.Serializable;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Those of a run's options that Spark can honour, in a form that can be sent. */
public record Options(
        long keep,
        int blockRows,
        @Nullable Set<Integer> columns,
        boolean hidesValues,
        Clock clock,
        Map<String, Vocabulary> vocabularies,
        long memoryBudget,
        boolean strict,
        @Nullable Character decimalMark,
        ReadOptions.@Nullable DateOrder dateOrder,
        int maxRowBytes,
        int maxDepth,
        int maxDigits)
        implements Serializable {

    /** Refuses by name what would otherwise be ignored. All tasks see one time. */
    public static Options of(Contract<?> contract, ValidationOptions validation, ReadOptions reading) {
        RunSettings settings = Bridge.get().settings(contract, validation);
        Reporting reporting = settings.reporting();
        Map<String, Boolean> asked = new TreeMap<>(Map.of(
                "withStopAfter",
                settings.stopAfter() != Long.MAX_VALUE,
                "withRowLimit",
                settings.rowLimit() != Long.MAX_VALUE,
                "withListener",
                settings.listener() != null,
                "withProgress",
                settings.progress() != null,
                "withCorrections",
                settings.fixing() != null,
                "withRethrow",
                reporting.rethrows(),
                "withKeepRows",
                reporting.keepRows() > 0,
                "withStatistics",
                reporting.statistics() != null || reporting.profileListener() != null,
                "withTempFolder",
                !settings.context().workspace().folder().equals(Workspace.systemFolder()),
                "the options for a file's format and layout",
                Stream.of(
                                reading.format(),
                                reading.encoding(),
                                reading.separator(),
                                reading.trailingSeparators(),
                                reading.headerLine(),
                                reading.sheet(),
                                reading.jsonPointer())
                        .anyMatch(Objects::nonNull)));
        asked.values().removeIf(isAsked -> !isAsked);
        if (!asked.isEmpty()) {
            throw new IllegalArgumentException(
                    "a run on Spark cannot honour " + Words.list(List.copyOf(asked.keySet())));
        }
        Map<String, Vocabulary> vocabularies =
                new HashMap<>(Bridge.get().vocabularies(contract, validation).byName());
        vocabularies.replaceAll(
                (name, vocabulary) -> vocabulary instanceof TermList list ? list.current() : vocabulary);
        Clock given = settings.context().clock();
        Clock clock = Clock.fixed(given.instant(), given.getZone());
        return new Options(
                settings.keep(),
                settings.blockRows(),
                settings.columns(),
                reporting.hidesValues(),
                clock,
                vocabularies,
                settings.context().workspace().budget(),
                reading.isStrict(),
                reading.decimalMark(),
                reading.dateOrder(),
                reading.maxRowBytes(),
                reading.maxDepth(),
                reading.maxDigits());
    }

    /** Whether the run reads all of these columns of the contract. */
    public boolean selectsAll(Set<Integer> wanted) {
        return columns == null || columns.containsAll(wanted);
    }

    /** With a workspace of its own. */
    public RunSettings settings(long kept, @Nullable Set<Integer> selected, ReferencedKeys keys) {
        return new RunSettings(
                kept,
                Long.MAX_VALUE,
                Long.MAX_VALUE,
                1,
                null,
                blockRows,
                selected,
                null,
                null,
                new Reporting(hidesValues, false, 0, null, null),
                null,
                new RunContext(clock, new Vocabularies(vocabularies, null), keys, new Workspace(memoryBudget, null)));
    }

    public RunSettings settings(long kept, @Nullable Set<Integer> selected) {
        return settings(kept, selected, new ReferencedKeys(List.of()));
    }

    ReadOptions reading() {
        ReadOptions reading = ReadOptions.defaults()
                .withStrict(strict)
                .withMaxRowBytes(maxRowBytes)
                .withMaxDepth(maxDepth)
                .withMaxDigits(maxDigits);
        reading = decimalMark == null ? reading : reading.withDecimalMark(decimalMark);
        return dateOrder == null ? reading : reading.withDateOrder(dateOrder);
    }
}
