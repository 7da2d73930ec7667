package dev.rowpact.internal.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.rowpact.internal.model.RuleInfo;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;

/** Writes a report as JSON, with each rule and each violation on a line of its own. */
public final class JsonReport {
    public static final int FORMAT_VERSION = 1;

    private JsonReport() {}

    public static void write(Outcome outcome, Writer out) throws IOException {
        try (JsonGenerator json = open(out, 2)) {
            write(outcome, json);
        }
        out.write('\n');
    }

    /** Writes one report as it is, and the reports of several sources as one document that lists them. */
    public static void writeAll(List<Outcome> outcomes, Writer out) throws IOException {
        if (outcomes.size() == 1) {
            write(outcomes.get(0), out);
            return;
        }
        try (JsonGenerator json = open(out, 4)) {
            json.writeStartObject();
            json.writeNumberField("formatVersion", FORMAT_VERSION);
            json.writeBooleanField("valid", outcomes.stream().allMatch(Outcome::isValid));
            json.writeArrayFieldStart("reports");
            for (Outcome outcome : outcomes) {
                write(outcome, json);
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        out.write('\n');
    }

    private static JsonGenerator open(Writer out, int levelsOnOwnLines) throws IOException {
        return new JsonFactory()
                .createGenerator(out)
                .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
                // Some characters beyond ASCII steer terminals, and escapes are safe in any encoding.
                .setHighestNonEscapedChar(126)
                .setPrettyPrinter(new ShallowIndenter(levelsOnOwnLines));
    }

    private static void write(Outcome outcome, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeNumberField("formatVersion", FORMAT_VERSION);
        json.writeStringField("contract", outcome.contract());
        json.writeStringField("contractVersion", outcome.version());
        json.writeStringField("source", outcome.source());
        json.writeBooleanField("valid", outcome.isValid());
        json.writeBooleanField("complete", outcome.complete());
        json.writeBooleanField("truncated", outcome.isTruncated());
        json.writeNumberField("rows", outcome.rows());
        json.writeNumberField("invalidRows", outcome.invalidRows());
        json.writeNumberField("violationCount", outcome.violationCount());
        json.writeArrayFieldStart("rules");
        for (RuleOutcome rule : outcome.rules()) {
            write(rule, json);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("violations");
        for (Finding finding : outcome.findings()) {
            write(finding, json);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("notes");
        for (String note : outcome.notes()) {
            json.writeString(note);
        }
        json.writeEndArray();
        if (!outcome.unknownTerms().isEmpty()) {
            json.writeObjectFieldStart("unknownTerms");
            for (Map.Entry<String, List<String>> terms : outcome.unknownTerms().entrySet()) {
                json.writeFieldName(terms.getKey());
                json.writeArray(
                        terms.getValue().toArray(String[]::new),
                        0,
                        terms.getValue().size());
            }
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private static void write(RuleOutcome outcome, JsonGenerator json) throws IOException {
        RuleInfo rule = outcome.rule();
        json.writeStartObject();
        json.writeStringField("id", rule.id());
        json.writeStringField("rule", rule.name());
        json.writeStringField("column", rule.column());
        json.writeStringField("severity", severity(rule));
        json.writeNumberField("checked", outcome.checked());
        json.writeNumberField("failed", outcome.failed());
        json.writeBooleanField("passed", outcome.passed());
        json.writeBooleanField("skipped", outcome.skipped());
        json.writeStringField("description", rule.description());
        if (rule.mostly() < 1) {
            json.writeNumberField("mostly", rule.mostly());
        }
        if (!rule.meta().isEmpty()) {
            json.writeObjectFieldStart("meta");
            for (Map.Entry<String, String> label : rule.meta().entrySet()) {
                json.writeStringField(label.getKey(), label.getValue());
            }
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private static void write(Finding finding, JsonGenerator json) throws IOException {
        json.writeStartObject();
        writePlace("row", finding.row(), json);
        writePlace("line", finding.line(), json);
        json.writeStringField("column", finding.column());
        json.writeStringField("rule", finding.rule().name());
        json.writeStringField("ruleId", finding.rule().id());
        json.writeStringField("severity", severity(finding.rule()));
        json.writeStringField("value", finding.value());
        json.writeStringField("message", finding.message());
        json.writeEndObject();
    }

    private static void writePlace(String name, long place, JsonGenerator json) throws IOException {
        if (place == 0) {
            json.writeNullField(name);
        } else {
            json.writeNumberField(name, place);
        }
    }

    private static String severity(RuleInfo rule) {
        return rule.isError() ? "error" : "warning";
    }
}
