/** Measurements on delimited text. */
@NullMarked
package dev.rowpact.benchmarks.csv;

import org.jspecify.annotations.NullMarked;
