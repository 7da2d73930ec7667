/** What groups of measurements share: settings, data, contenders, interleaved rounds and results. */
@NullMarked
package dev.rowpact.benchmarks.measure;

import org.jspecify.annotations.NullMarked;
