/** Where files lie, and the few atomic steps that a pipeline needs there. */
@NullMarked
package dev.rowpact.pipeline.internal.storage;

import org.jspecify.annotations.NullMarked;
