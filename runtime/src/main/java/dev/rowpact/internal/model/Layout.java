package dev.rowpact.internal.model;

/** What a contract demands of a table's header. */
public record Layout(boolean rejectsExtraColumns, boolean ordered, boolean byPosition) {}
