/** Rowpact on Spark, beside Deequ and Spark SQL. */
@NullMarked
package dev.rowpact.benchmarks.spark;

import org.jspecify.annotations.NullMarked;
