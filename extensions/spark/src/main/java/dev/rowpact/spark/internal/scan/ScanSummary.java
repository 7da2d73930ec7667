package dev.rowpact.spark.internal.scan;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

/** What later stages must know of one partition, by rule. Its size does not depend on the number of rows. */
public record ScanSummary(
        long rows, long fingerprint, Map<Integer, Serializable> parts, Map<Integer, List<byte[]>> landmarks)
        implements Serializable {}
