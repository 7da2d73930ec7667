/** Contracts that have no record. Start with {@link dev.rowpact.documents.Documents}. */
@NullMarked
package dev.rowpact.documents;

import org.jspecify.annotations.NullMarked;
