/** The landing pipeline. Start with {@link dev.rowpact.pipeline.Landing}. */
@NullMarked
package dev.rowpact.pipeline;

import org.jspecify.annotations.NullMarked;
