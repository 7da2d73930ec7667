package dev.rowpact.internal.csv;

/**
 * How a table's rows are written.
 *
 * @param leastCells the fewest cells that a row may have, which is below its width if the header ends in separators
 * @param trailingSeparators whether rows may end in empty cells beyond the header's
 */
public record Dialect(byte separator, boolean lenient, int leastCells, boolean trailingSeparators) {}
