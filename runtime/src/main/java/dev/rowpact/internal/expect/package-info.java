/** What soft assertions need: their places in the source, and sets that are compared as they pass by. */
@NullMarked
package dev.rowpact.internal.expect;

import org.jspecify.annotations.NullMarked;
