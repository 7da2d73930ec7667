package dev.rowpact.internal.report;

/** One of the contract's columns, as a run met it. */
public record ColumnOutcome(String name, String type, String description, boolean sensitive, Coverage coverage, @Nullable Figures statistics) {}
