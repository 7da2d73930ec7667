/** Structures that stay within a run's memory budget, and keep the rest in temporary files. */
@NullMarked
package dev.rowpact.internal.spill;

import org.jspecify.annotations.NullMarked;
