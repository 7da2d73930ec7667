package dev.rowpact.internal.report;

import dev.rowpact.Coverage;
import org.jspecify.annotations.Nullable;

/** One of the contract's columns, as a run met it. */
public record ColumnOutcome(
        String name,
        String type,
        String description,
        boolean sensitive,
        Coverage coverage,
        @Nullable Figures statistics) {}
