/**
 * Reads and writes Parquet. The metadata structures are parquet-java's. Pages are decoded here, because its decoders
 * allocate whatever a page claims and fill a run that is cut short with zeros.
 */
@NullMarked
package dev.rowpact.parquet;

import org.jspecify.annotations.NullMarked;
