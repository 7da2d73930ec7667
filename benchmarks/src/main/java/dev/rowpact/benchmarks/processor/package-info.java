/** The cost of the annotation processor. */
@NullMarked
package dev.rowpact.benchmarks.processor;

import org.jspecify.annotations.NullMarked;
