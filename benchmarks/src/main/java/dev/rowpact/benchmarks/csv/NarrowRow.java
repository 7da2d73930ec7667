package dev.rowpact.benchmarks.csv;

import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.EachColumn;
import dev.rowpact.annotations.NonNegative;

/** A row of ten counts. */
@DataContract
@EachColumn(NonNegative.class)
public record NarrowRow(
        Integer g0,
        Integer g1,
        Integer g2,
        Integer g3,
        Integer g4,
        Integer g5,
        Integer g6,
        Integer g7,
        Integer g8,
        Integer g9) {}
