/** The orders workload as JSON Lines and as Parquet. */
@NullMarked
package dev.rowpact.benchmarks.formats;

import org.jspecify.annotations.NullMarked;
