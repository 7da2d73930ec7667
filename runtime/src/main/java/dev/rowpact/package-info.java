/** Applies contracts to records and files. Start with the {@code INSTANCE} of a generated class, which is a {@link dev.rowpact.Contract}. */
@NullMarked
package dev.rowpact;

import org.jspecify.annotations.NullMarked;
