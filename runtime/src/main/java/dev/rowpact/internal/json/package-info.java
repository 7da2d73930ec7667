/** JSON arrays and JSON Lines. Numbers are kept as the text that they were written in, so they stay exact. */
@NullMarked
package dev.rowpact.internal.json;

import org.jspecify.annotations.NullMarked;
