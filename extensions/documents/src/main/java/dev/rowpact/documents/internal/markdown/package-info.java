/** Writes a contract as a page of Markdown. */
@NullMarked
package dev.rowpact.documents.internal.markdown;

import org.jspecify.annotations.NullMarked;
