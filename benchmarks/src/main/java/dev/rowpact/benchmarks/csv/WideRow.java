package dev.rowpact.benchmarks.csv;

import dev.rowpact.annotations.ColumnsMatching;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.NonNegative;
import java.util.Map;

/** A row of any number of counts. */
@DataContract
public record WideRow(@ColumnsMatching("g\\d+") Map<String, @NonNegative Integer> counts) {}
