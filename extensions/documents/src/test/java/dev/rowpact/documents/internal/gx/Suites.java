package dev.rowpact.documents.internal.gx;

import dev.rowpact.Contract;
import dev.rowpact.Report;
import dev.rowpact.Source;
import dev.rowpact.documents.Documents;
import dev.rowpact.documents.Row;
import java.io.StringReader;
import java.util.Objects;
import java.util.stream.Collectors;

/** Suites and data in few words. A backtick stands for a double quote, and a slash in CSV for a line break. */
final class Suites {
    private Suites() {}

    static String expectation(String type, String kwargs) {
        return "{`type`: `expect_" + type + "`, `kwargs`: {" + kwargs + "}}";
    }

    static String text(String... expectations) {
        return ("{`name`: `s`, `expectations`: [" + String.join(",\n", expectations) + "]}").replace('`', '"');
    }

    static Contract<Row> suite(String... expectations) {
        return Documents.parse(text(expectations));
    }

    static Source csv(String lines) {
        return Source.of(new StringReader(lines.replace('/', '\n').replace('`', '"')), "data.csv");
    }

    static Source jsonLines(String lines) {
        return Source.of(new StringReader(lines.replace('/', '\n').replace('`', '"')), "data.jsonl");
    }

    /** The rows of the violations, with 0 for one of the table. */
    static String failures(Report report) {
        return report.violations().stream()
                .map(one -> String.valueOf(Objects.requireNonNullElse(one.row(), 0L)))
                .collect(Collectors.joining(" "));
    }
}
