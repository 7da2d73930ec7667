package dev.rowpact;

import dev.rowpact.internal.report.ColumnOutcome;
import dev.rowpact.internal.report.Figures;
import org.jspecify.annotations.Nullable;

/** One of the contract's columns, as a run met it. */
public final class ColumnResult {
    private final ColumnOutcome outcome;

    ColumnResult(ColumnOutcome outcome) {
        this.outcome = outcome;
    }

    /** The name in violations. */
    public String name() {
        return outcome.name();
    }

    /** The type's name in Java, such as {@code int} or {@code LocalDate}. */
    public String typeName() {
        return outcome.type();
    }

    /** The component's Javadoc, or an empty string. */
    public String description() {
        return outcome.description();
    }

    /** Whether the report leaves out the column's values. */
    public boolean isSensitive() {
        return outcome.sensitive();
    }

    /** How far the column was checked. */
    public Coverage coverage() {
        return outcome.coverage();
    }

    /** The statistics, if the run was asked for them and read the column. */
    public @Nullable ColumnStatistics statistics() {
        Figures figures = outcome.statistics();
        return figures == null ? null : new ColumnStatistics(figures);
    }

    @Override
    public String toString() {
        return name() + ": " + typeName();
    }
}
