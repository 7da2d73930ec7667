package dev.rowpact.benchmarks.memory;

import dev.rowpact.annotations.Between;
import dev.rowpact.annotations.DataContract;

/** A column of doubles in a range. */
@DataContract
public record Ranged(@Between(min = 0, max = 1000) double a) {}
