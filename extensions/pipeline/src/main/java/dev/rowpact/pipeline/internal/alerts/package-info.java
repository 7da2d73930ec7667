/** Whom to tell of a run, in what words, and how. */
@NullMarked
package dev.rowpact.pipeline.internal.alerts;

import org.jspecify.annotations.NullMarked;
