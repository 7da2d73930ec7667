/** Finding the rows that share a key. */
@NullMarked
package dev.rowpact.internal.keys;

import org.jspecify.annotations.NullMarked;
