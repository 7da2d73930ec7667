package dev.rowpact.internal.csv;

/**
 * How a table's rows are written.
 *
 * @param leastCells the fewest cells that a row may have, which is below its width if the header ends in separators
 * @param trailingSeparators whether rows may end in empty cells beyond the header's
 * @param keepsEmptyRows whether a row of empty cells is data, so that only a line too short to be one is blank
 */
public record Dialect(
        byte separator, boolean lenient, int leastCells, boolean trailingSeparators, boolean keepsEmptyRows) {}
