/** What generated code calls, which later releases keep so that it goes on running. Programs should use {@code dev.rowpact} instead. */
@NullMarked
package dev.rowpact.spi;

import org.jspecify.annotations.NullMarked;
