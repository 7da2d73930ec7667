/** Runs a schema over a table: fills and checks blocks, on several threads if asked, and merges what they found in row order. */
@NullMarked
package dev.rowpact.internal.engine;

import org.jspecify.annotations.NullMarked;
