/** Writes contracts as Table Schema. */
@NullMarked
package dev.rowpact.documents.internal.frictionless.export;

import org.jspecify.annotations.NullMarked;
