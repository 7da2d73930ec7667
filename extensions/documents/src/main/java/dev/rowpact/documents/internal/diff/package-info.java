/** Finds the changes between two contracts, and tries to prove each harmless. */
@NullMarked
package dev.rowpact.documents.internal.diff;

import org.jspecify.annotations.NullMarked;
