/** Temporary files, which must not outlive a run. */
@NullMarked
package dev.rowpact.internal.files;

import org.jspecify.annotations.NullMarked;
