/** Gives a suite types and our own rules, for exports. */
@NullMarked
package dev.rowpact.documents.internal.gx.typed;

import org.jspecify.annotations.NullMarked;
