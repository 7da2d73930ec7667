/** Chooses and words what a page shows. The templates in {@code src/main/jte} lay it out, and escape it. */
@NullMarked
package dev.rowpact.html.internal;

import org.jspecify.annotations.NullMarked;
