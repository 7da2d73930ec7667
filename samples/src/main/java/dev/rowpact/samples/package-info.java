/** Small programs that the manual quotes. Run them with {@code samples/run}. */
@NullMarked
package dev.rowpact.samples;

import org.jspecify.annotations.NullMarked;
