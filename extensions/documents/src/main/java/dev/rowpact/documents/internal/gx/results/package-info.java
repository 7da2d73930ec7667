/** Writes reports as Great Expectations' validation results. */
@NullMarked
package dev.rowpact.documents.internal.gx.results;

import org.jspecify.annotations.NullMarked;
