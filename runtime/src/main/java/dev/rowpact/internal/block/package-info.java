/** Blocks: a few thousand rows at a time, held as one typed array for each column. */
@NullMarked
package dev.rowpact.internal.block;

import org.jspecify.annotations.NullMarked;
