package dev.rowpact.internal.report;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A rejected row, with a cell for each of the contract's columns. The line is 0 where there is none. */
public record KeptRow(long row, long line, List<@Nullable String> cells) {}
