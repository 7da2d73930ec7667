package dev.rowpact.catalog.internal.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a run found.
 *
 * @param reason why the data could not be read
 * @param rules those that had violations or did not run
 */
public record Findings(
        Verdict verdict,
        @Nullable String reason,
        Counts counts,
        Map<String, String> vocabularies,
        List<RuleCount> rules,
        List<ColumnFindings> columns) {

    /** The run is complete if it reached the end of the table. The violations include the warnings. */
    public record Counts(
            boolean complete, long rows, long invalidRows, long violations, long warnings, long corrections) {}

    public record RuleCount(String id, long checked, long failed, boolean passed, boolean skipped, boolean warns) {}
}
