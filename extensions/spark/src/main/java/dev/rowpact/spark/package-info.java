/** Checks Apache Spark's datasets and streams against contracts. */
@NullMarked
package dev.rowpact.spark;

import org.jspecify.annotations.NullMarked;
