/** A run's result as plain data, and the ways of writing it. */
@NullMarked
package dev.rowpact.internal.report;

import org.jspecify.annotations.NullMarked;
