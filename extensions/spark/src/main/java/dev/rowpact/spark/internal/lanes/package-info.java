/** Rules across rows, after the shuffle. */
@NullMarked
package dev.rowpact.spark.internal.lanes;

import org.jspecify.annotations.NullMarked;
