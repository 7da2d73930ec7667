package dev.rowpact.internal.report;

import java.util.List;
import java.util.Map;

/** The single cases that a report kept, each in the report's order. */
public record Instances(
        List<Finding> findings, List<KeptRow> rows, List<Change> changes, Map<String, List<String>> unknownTerms) {
    public static final Instances NONE = new Instances(List.of(), List.of(), List.of(), Map.of());
}
