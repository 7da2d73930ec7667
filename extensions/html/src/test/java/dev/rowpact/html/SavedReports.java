package dev.rowpact.html;

import static java.util.stream.Collectors.joining;

import dev.rowpact.Report;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Reports of any shape and with any text, made as JSON. */
final class SavedReports {
    private SavedReports() {}

    /** Each column has one rule, which all 64 rows break. The text, as JSON has it, is in every place that takes one. */
    static Report withTextEverywhere(String text, String markdown, int columns, int keptRows) {
        String json = """
{"formatVersion": 1, "contract": "TEXT", "contractVersion": "TEXT", "contractDescription": "PROSE", "source": "TEXT",
 "detail": "full", "valid": false, "complete": true, "rows": 64, "invalidRows": 64, "violationCount": %d,
 "warningCount": 0, "correctionCount": 1, "extraColumns": ["TEXT"], "notes": ["TEXT"],
 "corrections": [{"row": 1, "line": 2, "column": "0TEXT", "ruleId": "0TEXT", "oldValue": "TEXT", "newValue": "TEXT"}],
 "columns": [%s], "rules": [%s], "violations": [%s], "rejectedRows": [%s]}
""".formatted(
                64L * columns,
                each(columns, SavedReports::column),
                each(columns, SavedReports::rule),
                each(keptRows * columns, i -> violation(1 + i / columns, i % columns)),
                each(
                        keptRows,
                        row -> "{\"row\": " + (row + 1) + ", \"cells\": [" + each(columns, i -> "\"TEXT\"") + "]}"));
        return Report.fromJson(json.replace("TEXT", text).replace("PROSE", markdown));
    }

    private static String column(int column) {
        return """
{"name": "%dTEXT", "type": "TEXT", "description": "PROSE", "sensitive": false, "coverage": "rules",
 "statistics": {"values": 64, "nulls": 0, "unreadable": 0, "min": "TEXT", "max": "TEXT", "distinct": 60,
  "distinctEstimated": true, "commonest": [{"value": "TEXT", "count": 3}], "commonestEstimated": true,
  "histogram": [%s], "custom": {"TEXT": "TEXT"}}}
""".formatted(column, column % 2 == 0 ? "" : "{\"from\": \"TEXT\", \"to\": \"TEXT\", \"count\": 64}");
    }

    private static String rule(int column) {
        return """
{"id": "%1$dTEXT", "rule": "TEXT", "column": "%1$dTEXT", "severity": "error", "checked": 64, "failed": 64,
 "skipped": false, "description": "TEXT", "observed": "TEXT", "meta": {"TEXT": "TEXT", "notes": "PROSE"},
 "failedByBand": [%2$s]}
""".formatted(column, each(64, band -> "1"));
    }

    private static String violation(int row, int column) {
        return """
{"row": %1$d, "column": "%2$dTEXT", "ruleId": "%2$dTEXT", "value": "TEXT", "message": "TEXT"}
""".formatted(row, column);
    }

    private static String each(int count, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(joining(","));
    }
}
