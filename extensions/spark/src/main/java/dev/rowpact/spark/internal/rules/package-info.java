/** How the work of rules is divided. */
@NullMarked
package dev.rowpact.spark.internal.rules;

import org.jspecify.annotations.NullMarked;
