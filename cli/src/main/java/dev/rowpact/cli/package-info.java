/** The {@code rowpact} command. */
@NullMarked
package dev.rowpact.cli;

import org.jspecify.annotations.NullMarked;
