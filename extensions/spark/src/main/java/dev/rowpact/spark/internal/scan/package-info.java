/** The one pass over a dataset. */
@NullMarked
package dev.rowpact.spark.internal.scan;

import org.jspecify.annotations.NullMarked;
