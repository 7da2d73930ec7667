/** Tables in memory. Start with {@link dev.rowpact.table.Table}. */
@NullMarked
package dev.rowpact.table;

import org.jspecify.annotations.NullMarked;
