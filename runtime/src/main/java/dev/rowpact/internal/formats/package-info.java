/** The spellings that a contract declares with {@code @Format}. */
@NullMarked
package dev.rowpact.internal.formats;

import org.jspecify.annotations.NullMarked;
