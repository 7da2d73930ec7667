/** The reading layer that all formats share: from a format's raw cells to a schema's typed vectors. */
@NullMarked
package dev.rowpact.internal.read;

import org.jspecify.annotations.NullMarked;
