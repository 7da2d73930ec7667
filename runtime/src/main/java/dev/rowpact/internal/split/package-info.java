/** Writes a table's valid and rejected rows to files. */
@NullMarked
package dev.rowpact.internal.split;

import org.jspecify.annotations.NullMarked;
