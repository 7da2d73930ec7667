/** Writes a catalog as a static site. */
@NullMarked
package dev.rowpact.catalog.internal.site;

import org.jspecify.annotations.NullMarked;
