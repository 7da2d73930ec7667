/** Writes contracts as Great Expectations suites. */
@NullMarked
package dev.rowpact.documents.internal.gx.export;

import org.jspecify.annotations.NullMarked;
