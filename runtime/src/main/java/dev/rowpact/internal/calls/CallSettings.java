package dev.rowpact.internal.calls;

import dev.rowpact.CheckMode;
import dev.rowpact.Contract;
import dev.rowpact.Report;
import dev.rowpact.ValidationOptions;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** One wrapper's options. A null mode leaves the choice to the system property. */
public record CallSettings(
        @Nullable CheckMode mode, System.Logger logger, ValidationOptions validation, boolean hasVocabularies) {
    // Fewer rows than fill two blocks cannot be shared out.
    private static final int LARGE = 4096;

    public Report ofRecord(Contract<Object> contract, Object record, boolean hidden) {
        // Without options a valid record needs no run of the engine.
        Report quick = hasVocabularies ? null : contract.validateRow(record);
        return quick != null && (!hidden || quick.violationCount() == 0)
                ? quick
                : contract.validateRow(record, onOneThread(hidden));
    }

    public Report ofRows(Contract<Object> contract, Collection<?> rows, boolean hidden) {
        return contract.validate(rows, rows.size() < LARGE ? onOneThread(hidden) : validation.withHiddenValues(hidden));
    }

    ValidationOptions onOneThread(boolean hidden) {
        return validation.withThreads(1).withHiddenValues(hidden);
    }
}
