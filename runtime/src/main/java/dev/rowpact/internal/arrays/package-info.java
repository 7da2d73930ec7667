/** Tables that users hold as one array or list for each column. */
@NullMarked
package dev.rowpact.internal.arrays;

import org.jspecify.annotations.NullMarked;
