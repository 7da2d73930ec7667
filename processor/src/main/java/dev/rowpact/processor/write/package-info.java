/** Writes a checked model as Java: the class that users see, and the binding behind it. */
@NullMarked
package dev.rowpact.processor.write;

import org.jspecify.annotations.NullMarked;
