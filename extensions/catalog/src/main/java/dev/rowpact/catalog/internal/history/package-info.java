/** Writes the runs that were found, as text or JSON. */
@NullMarked
package dev.rowpact.catalog.internal.history;

import org.jspecify.annotations.NullMarked;
