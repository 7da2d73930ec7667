/** Spark's values as the engine's cells, and cells as bytes. */
@NullMarked
package dev.rowpact.spark.internal.cells;

import org.jspecify.annotations.NullMarked;
