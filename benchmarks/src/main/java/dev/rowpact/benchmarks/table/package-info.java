/** Filtering, grouping and joining tables in memory, beside Tablesaw. */
@NullMarked
package dev.rowpact.benchmarks.table;

import org.jspecify.annotations.NullMarked;
