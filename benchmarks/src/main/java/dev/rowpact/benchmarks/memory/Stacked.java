package dev.rowpact.benchmarks.memory;

import dev.rowpact.annotations.Compare;
import dev.rowpact.annotations.DataContract;

/** Three columns of doubles, each at least the next. */
@DataContract
@Compare("a >= b >= c")
public record Stacked(double a, double b, double c) {}
