/** The runtime's workings. Nothing in this package or below it is a promise. */
@NullMarked
package dev.rowpact.internal;

import org.jspecify.annotations.NullMarked;
