/** Loads Great Expectations suites. */
@NullMarked
package dev.rowpact.documents.internal.gx;

import org.jspecify.annotations.NullMarked;
