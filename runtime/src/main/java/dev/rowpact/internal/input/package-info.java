/** From a source's bytes to the reader for them: unpacking, the format, and the encoding of text. */
@NullMarked
package dev.rowpact.internal.input;

import org.jspecify.annotations.NullMarked;
