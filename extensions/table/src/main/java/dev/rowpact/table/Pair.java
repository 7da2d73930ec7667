package dev.rowpact.table;

/** A row of a join. In a left join {@code R} is an {@code Optional}, which is empty where the left row has no match. */
public record Pair<L, R>(L left, R right) {}
