/** What the wrappers of checked methods do with a call. */
@NullMarked
package dev.rowpact.internal.calls;

import org.jspecify.annotations.NullMarked;
