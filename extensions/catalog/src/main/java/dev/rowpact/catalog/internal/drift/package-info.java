/** Tells when a run departs from its dataset's earlier ones. */
@NullMarked
package dev.rowpact.catalog.internal.drift;

import org.jspecify.annotations.NullMarked;
