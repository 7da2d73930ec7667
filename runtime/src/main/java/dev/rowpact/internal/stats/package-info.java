/** Rules over whole columns. Sums are exact decimals, so no result depends on the order of adding or on a column's scale. */
@NullMarked
package dev.rowpact.internal.stats;

import org.jspecify.annotations.NullMarked;
