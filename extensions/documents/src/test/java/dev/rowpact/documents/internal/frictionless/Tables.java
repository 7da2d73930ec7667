package dev.rowpact.documents.internal.frictionless;

import dev.rowpact.Contract;
import dev.rowpact.Report;
import dev.rowpact.Source;
import dev.rowpact.ValidationOptions;
import dev.rowpact.documents.Documents;
import dev.rowpact.documents.Export;
import dev.rowpact.documents.ExportTarget;
import java.io.StringReader;
import java.util.List;
import java.util.Objects;

/** Short ways to load and run schemas. */
final class Tables {
    private Tables() {}

    static Source csv(String text) {
        return Source.of(new StringReader(text), "data.csv");
    }

    static Source jsonl(String text) {
        return Source.of(new StringReader(text), "data.jsonl");
    }

    /** Each violation as its row and its rule's id. */
    static List<String> found(Report report) {
        return report.violations().stream()
                .map(one -> Objects.requireNonNullElse(one.row(), 0L) + " " + one.ruleId())
                .toList();
    }

    static List<String> found(String yaml, String csv) {
        return found(Documents.parse(yaml).validate(csv(csv)));
    }

    static String exported(Contract<?> contract) {
        return Export.of(contract, ExportTarget.TABLE_SCHEMA).text();
    }

    /** A report as JSON, without what differs from run to run. */
    static String said(Contract<?> contract, Source source, ValidationOptions options) {
        return contract.validate(source, options).toJson().replaceAll("\"(startedAt|\\w*Millis)\": *[^,\\n]*", "");
    }
}
