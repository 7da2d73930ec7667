package dev.rowpact.internal.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.rowpact.Detail;
import dev.rowpact.internal.model.RuleInfo;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a report as JSON, with each rule and each violation on a line of its own. Most lists are left out when empty. */
public final class JsonReport {
    public static final int FORMAT_VERSION = 1;

    private interface Fields<T> {
        void write(T item) throws IOException;
    }

    private final JsonGenerator json;

    private JsonReport(JsonGenerator json) {
        this.json = json;
    }

    /** Writes one report as it is, and the reports of several sources as one document that lists them. */
    public static void writeAll(List<Outcome> outcomes, Writer out) throws IOException {
        try (JsonGenerator json = open(out, outcomes.size() == 1 ? 2 : 4)) {
            JsonReport writer = new JsonReport(json);
            json.writeStartObject();
            if (outcomes.size() == 1) {
                writer.report(outcomes.get(0));
            } else {
                json.writeNumberField("formatVersion", FORMAT_VERSION);
                json.writeBooleanField("valid", outcomes.stream().allMatch(Outcome::isValid));
                writer.objects("reports", outcomes, writer::report);
            }
            json.writeEndObject();
        }
        out.write('\n');
    }

    static String nameOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static JsonGenerator open(Writer out, int levelsOnOwnLines) throws IOException {
        return new JsonFactory()
                .createGenerator(out)
                .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
                // Some characters beyond ASCII steer terminals, and escapes are safe in any encoding.
                .setHighestNonEscapedChar(126)
                .setPrettyPrinter(new ShallowIndenter(levelsOnOwnLines));
    }

    private void report(Outcome outcome) throws IOException {
        Subject subject = outcome.subject();
        json.writeNumberField("formatVersion", FORMAT_VERSION);
        json.writeStringField("contract", subject.contract());
        json.writeStringField("contractVersion", subject.version());
        json.writeStringField("contractDescription", subject.description());
        json.writeStringField("source", subject.source());
        json.writeStringField("detail", nameOf(outcome.detail()));
        json.writeBooleanField("valid", outcome.isValid());
        json.writeBooleanField("complete", outcome.complete());
        json.writeBooleanField("truncated", outcome.isTruncated());
        json.writeNumberField("rows", outcome.rows());
        json.writeNumberField("invalidRows", outcome.invalidRows());
        json.writeNumberField("violationCount", outcome.violationCount());
        json.writeNumberField("warningCount", outcome.totals().warnings());
        json.writeNumberField("correctionCount", outcome.totals().corrections());
        if (outcome.detail() != Detail.VERDICT) {
            json.writeNumberField("rowsPerBand", Bands.width(outcome.rows()));
            objects("columns", subject.columns(), this::column);
            texts("extraColumns", subject.extraColumns());
            texts("uncheckedColumns", subject.uncheckedColumns());
            objects("rules", outcome.describedRules(), this::rule);
        }
        if (outcome.detail() == Detail.FULL) {
            instances(outcome.kept());
        }
        texts("notes", outcome.notes());
    }

    private void instances(Instances kept) throws IOException {
        objects("violations", kept.findings(), this::finding);
        if (!kept.rows().isEmpty()) {
            objects("rejectedRows", kept.rows(), this::row);
        }
        if (!kept.changes().isEmpty()) {
            objects("corrections", kept.changes(), this::change);
        }
        if (!kept.unknownTerms().isEmpty()) {
            json.writeObjectFieldStart("unknownTerms");
            for (Map.Entry<String, List<String>> terms : kept.unknownTerms().entrySet()) {
                texts(terms.getKey(), terms.getValue());
            }
            json.writeEndObject();
        }
    }

    private void column(ColumnOutcome column) throws IOException {
        json.writeStringField("name", column.name());
        json.writeStringField("type", column.type());
        json.writeStringField("description", column.description());
        json.writeBooleanField("sensitive", column.sensitive());
        json.writeStringField("coverage", nameOf(column.coverage()));
        if (column.statistics() != null) {
            json.writeObjectFieldStart("statistics");
            figures(column.statistics());
            json.writeEndObject();
        }
    }

    private void figures(Figures figures) throws IOException {
        json.writeNumberField("values", figures.values());
        json.writeNumberField("nulls", figures.nulls());
        json.writeNumberField("unreadable", figures.unreadable());
        json.writeStringField("min", figures.min());
        json.writeStringField("max", figures.max());
        json.writeObjectField("mean", figures.mean());
        json.writeObjectField("stdDev", figures.stdDev());
        json.writeNumberField("distinct", figures.distinct());
        json.writeBooleanField("distinctEstimated", figures.distinctEstimated());
        objects("commonest", figures.commonest(), this::counted);
        json.writeBooleanField("commonestEstimated", figures.commonestEstimated());
        objects("histogram", figures.histogram(), bin -> {
            json.writeStringField("from", bin.from());
            json.writeStringField("to", bin.to());
            json.writeNumberField("count", bin.count());
        });
        textMap("custom", figures.custom());
    }

    private void counted(Counted counted) throws IOException {
        json.writeStringField("value", counted.value());
        json.writeNumberField("count", counted.count());
    }

    private void rule(RuleOutcome outcome) throws IOException {
        RuleInfo rule = outcome.rule();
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
        if (outcome.observed() != null) {
            json.writeStringField("observed", outcome.observed());
        }
        textMap("settings", rule.settings());
        textMap("meta", rule.meta());
        textMap("details", outcome.details());
        if (outcome.failed() > 0) {
            failures(outcome);
        }
    }

    private void failures(RuleOutcome outcome) throws IOException {
        json.writeNumberField("passRate", outcome.passRate());
        json.writeNumberField("kept", outcome.values().among());
        texts("sampleValues", outcome.values().samples());
        if (!outcome.values().commonest().isEmpty()) {
            objects("commonestValues", outcome.values().commonest(), this::counted);
        }
        json.writeArrayFieldStart("failedByBand");
        for (long count : outcome.bands()) {
            json.writeNumber(count);
        }
        json.writeEndArray();
    }

    private void finding(Finding finding) throws IOException {
        place(finding.row(), finding.line());
        json.writeStringField("column", finding.column());
        json.writeStringField("rule", finding.rule().name());
        json.writeStringField("ruleId", finding.rule().id());
        json.writeStringField("severity", severity(finding.rule()));
        json.writeStringField("value", finding.value());
        json.writeStringField("message", finding.message());
        if (finding.typedValues() != null) {
            json.writeStringField("typedValues", finding.typedValues());
        }
    }

    private void row(KeptRow row) throws IOException {
        place(row.row(), row.line());
        texts("cells", row.cells());
    }

    private void change(Change change) throws IOException {
        place(change.row(), change.line());
        json.writeStringField("column", change.column());
        json.writeStringField("ruleId", change.ruleId());
        json.writeStringField("oldValue", change.oldValue());
        json.writeStringField("newValue", change.newValue());
    }

    private void place(long row, long line) throws IOException {
        placePart("row", row);
        placePart("line", line);
    }

    private void placePart(String name, long place) throws IOException {
        if (place == 0) {
            json.writeNullField(name);
        } else {
            json.writeNumberField(name, place);
        }
    }

    private <T> void objects(String name, List<T> items, Fields<T> fields) throws IOException {
        json.writeArrayFieldStart(name);
        for (T item : items) {
            json.writeStartObject();
            fields.write(item);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void texts(String name, List<? extends @Nullable String> texts) throws IOException {
        json.writeArrayFieldStart(name);
        for (String text : texts) {
            json.writeString(text);
        }
        json.writeEndArray();
    }

    private void textMap(String name, Map<String, String> texts) throws IOException {
        if (!texts.isEmpty()) {
            json.writeObjectFieldStart(name);
            for (Map.Entry<String, String> entry : texts.entrySet()) {
                json.writeStringField(entry.getKey(), entry.getValue());
            }
            json.writeEndObject();
        }
    }

    private static String severity(RuleInfo rule) {
        return rule.isError() ? "error" : "warning";
    }
}
