/** The steps of a run, and what they record. */
@NullMarked
package dev.rowpact.pipeline.internal.run;

import org.jspecify.annotations.NullMarked;
