/** Records runs in a catalog: see {@link dev.rowpact.catalog.RunRecorder} and {@link dev.rowpact.catalog.Catalog}. */
@NullMarked
package dev.rowpact.catalog;

import org.jspecify.annotations.NullMarked;
