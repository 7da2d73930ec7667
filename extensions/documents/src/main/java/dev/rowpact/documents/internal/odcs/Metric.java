package dev.rowpact.documents.internal.odcs;

import java.util.LinkedHashMap;
import java.util.Map;

/** What the standard's library can count. */
enum Metric {
    NULL_VALUES("nullValues"),
    MISSING_VALUES("missingValues"),
    INVALID_VALUES("invalidValues"),
    DUPLICATE_VALUES("duplicateValues"),
    ROW_COUNT("rowCount");

    final String key;

    Metric(String key) {
        this.key = key;
    }

    /** The metrics by their names, those of version 3.0 too. */
    static Map<String, Metric> byName() {
        Map<String, Metric> all = new LinkedHashMap<>();
        for (Metric metric : values()) {
            all.put(metric.key, metric);
        }
        all.put("nullCheck", NULL_VALUES);
        all.put("validValues", INVALID_VALUES);
        all.put("duplicateCount", DUPLICATE_VALUES);
        return all;
    }

    boolean countsNulls() {
        return this == NULL_VALUES || this == MISSING_VALUES;
    }
}
