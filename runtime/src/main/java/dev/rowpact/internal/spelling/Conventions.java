package dev.rowpact.internal.spelling;

import dev.rowpact.ReadOptions;
import org.jspecify.annotations.Nullable;

/**
 * What is settled about a column's spelling. A null is not proved.
 *
 * @param semicolons whether the file is separated by semicolons, where a point may well stand between thousands
 */
public record Conventions(
        @Nullable Character decimalMark, boolean semicolons, ReadOptions.@Nullable DateOrder dateOrder) {}
