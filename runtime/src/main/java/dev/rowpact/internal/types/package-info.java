/** The types that a column can have: how their values are spelt, held and compared. */
@NullMarked
package dev.rowpact.internal.types;

import org.jspecify.annotations.NullMarked;
