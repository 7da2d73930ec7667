/** Results and records as datasets. */
@NullMarked
package dev.rowpact.spark.internal.frames;

import org.jspecify.annotations.NullMarked;
