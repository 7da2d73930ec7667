/** What generated code calls. Programs should use {@code dev.rowpact} instead. */
@NullMarked
package dev.rowpact.spi;

import org.jspecify.annotations.NullMarked;
