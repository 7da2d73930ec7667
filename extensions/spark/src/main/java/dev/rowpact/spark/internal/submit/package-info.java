/** The job for spark-submit. */
@NullMarked
package dev.rowpact.spark.internal.submit;

import org.jspecify.annotations.NullMarked;
