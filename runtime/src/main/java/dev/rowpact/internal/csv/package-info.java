/** Delimited text. The scanner is our own, since libraries are slower and stop at a malformed row. */
@NullMarked
package dev.rowpact.internal.csv;

import org.jspecify.annotations.NullMarked;
