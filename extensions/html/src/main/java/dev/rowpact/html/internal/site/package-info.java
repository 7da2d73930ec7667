/** The views and charts of the catalog's site. */
@NullMarked
package dev.rowpact.html.internal.site;

import org.jspecify.annotations.NullMarked;
