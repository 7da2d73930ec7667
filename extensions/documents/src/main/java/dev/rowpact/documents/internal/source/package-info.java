/** Writes a contract as the source of a record. */
@NullMarked
package dev.rowpact.documents.internal.source;

import org.jspecify.annotations.NullMarked;
