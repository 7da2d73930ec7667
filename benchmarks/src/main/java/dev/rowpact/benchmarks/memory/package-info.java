/** Records and arrays in memory, measured with JMH. */
@NullMarked
package dev.rowpact.benchmarks.memory;

import org.jspecify.annotations.NullMarked;
