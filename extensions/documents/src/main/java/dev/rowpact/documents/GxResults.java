package dev.rowpact.documents;

import dev.rowpact.Detail;
import dev.rowpact.Report;
import dev.rowpact.ReportWriter;
import dev.rowpact.documents.internal.gx.ResultLevel;
import dev.rowpact.documents.internal.gx.results.SuiteResult;
import dev.rowpact.documents.internal.tree.JsonText;
import dev.rowpact.internal.Bridge;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reports as the JSON of Great Expectations' validation results: an object for one report, and a list for several. Give it
 * reports in full, since even the lowest level lists each expectation.
 *
 * <pre>{@code
 * GxResults.writer(Detail.FULL).save(report, Path.of("result.json"));
 * }</pre>
 *
 * <p>A list that a report has not kept whole is left out, and the result's {@code meta} says so. The writers throw
 * {@link IllegalArgumentException} for a report that has only its verdict.
 */
public final class GxResults {
    private GxResults() {}

    /** Writes each expectation in its own {@code result_format}, and else in {@code SUMMARY}. */
    public static ReportWriter writer() {
        return (reports, out) -> write(reports, null, out);
    }

    /** Writes all in one format. The four levels stand for {@code BOOLEAN_ONLY}, {@code BASIC}, {@code SUMMARY} and {@code COMPLETE}. */
    public static ReportWriter writer(Detail detail) {
        ResultLevel level = switch (detail) {
            case VERDICT -> ResultLevel.BOOLEAN_ONLY;
            case COUNTS -> ResultLevel.BASIC;
            case SUMMARY -> ResultLevel.SUMMARY;
            case FULL -> ResultLevel.COMPLETE;
        };
        return (reports, out) -> write(reports, level, out);
    }

    private static void write(List<Report> reports, @Nullable ResultLevel level, Writer out) throws IOException {
        if (reports.isEmpty()) {
            throw new IllegalArgumentException("there is no report to write");
        }
        List<Map<String, Object>> results = reports.stream()
                .map(report -> SuiteResult.of(Bridge.get().outcome(report), level))
                .toList();
        JsonText.write(results.size() == 1 ? results.get(0) : results, out);
    }
}
