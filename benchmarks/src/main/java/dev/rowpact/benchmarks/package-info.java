/** Comparisons with peers. Every figure is a ratio within one run, in which all contenders found the same counts. */
@NullMarked
package dev.rowpact.benchmarks;

import org.jspecify.annotations.NullMarked;
