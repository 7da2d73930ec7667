package dev.rowpact.benchmarks.memory;

import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Increasing;

/** A column of doubles that never falls. */
@DataContract
public record Rising(@Increasing(strict = false) double a) {}
