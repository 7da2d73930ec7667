/** The stages of a validation, as the driver sees them. */
@NullMarked
package dev.rowpact.spark.internal;

import org.jspecify.annotations.NullMarked;
