/** Reads a pipeline's config. */
@NullMarked
package dev.rowpact.pipeline.internal.config;

import org.jspecify.annotations.NullMarked;
