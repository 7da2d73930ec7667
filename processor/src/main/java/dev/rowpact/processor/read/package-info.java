/** Reads a record and its annotations into the model. */
@NullMarked
package dev.rowpact.processor.read;

import org.jspecify.annotations.NullMarked;
