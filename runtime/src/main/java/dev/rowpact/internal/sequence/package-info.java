/** Rules that compare each value with the one before it. */
@NullMarked
package dev.rowpact.internal.sequence;

import org.jspecify.annotations.NullMarked;
