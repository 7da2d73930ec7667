/** The property that holds what Table Schema cannot say. */
@NullMarked
package dev.rowpact.documents.internal.frictionless.extension;

import org.jspecify.annotations.NullMarked;
