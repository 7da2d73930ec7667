/** What expectations mean, on columns without a type. */
@NullMarked
package dev.rowpact.documents.internal.gx.checks;

import org.jspecify.annotations.NullMarked;
