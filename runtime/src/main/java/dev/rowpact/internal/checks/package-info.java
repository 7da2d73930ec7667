/** Rules made ready for their columns' types: the loops that run over blocks. */
@NullMarked
package dev.rowpact.internal.checks;

import org.jspecify.annotations.NullMarked;
