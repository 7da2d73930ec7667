package dev.rowpact.internal.report;

import dev.rowpact.Coverage;
import dev.rowpact.Detail;
import dev.rowpact.annotations.Severity;
import dev.rowpact.internal.model.RuleInfo;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads what {@link JsonReport} writes. Fields that it does not know are passed over, since later releases may add some. */
final class SavedReport {
    private SavedReport() {}

    static List<Outcome> read(JsonObject document) throws IOException {
        requireKnownVersion(document);
        List<Outcome> outcomes = document.has("reports")
                ? document.objects("reports", SavedReport::outcome)
                : List.of(outcome(document));
        if (outcomes.isEmpty()) {
            throw document.wrong("reports", "is empty");
        }
        return outcomes;
    }

    private static void requireKnownVersion(JsonObject json) throws IOException {
        long version = json.count("formatVersion");
        if (version > JsonReport.FORMAT_VERSION) {
            throw new IOException("the report has formatVersion " + version + ", and this Rowpact reads up to "
                    + JsonReport.FORMAT_VERSION + "; open it with a newer Rowpact");
        }
        if (version == 0) {
            throw json.wrong("formatVersion", "is not known");
        }
    }

    private static Outcome outcome(JsonObject json) throws IOException {
        requireKnownVersion(json);
        Detail detail = json.constant("detail", Detail.values());
        List<RuleOutcome> rules = json.objects("rules", SavedReport::rule);
        Totals totals = new Totals(
                json.flag("valid"),
                json.flag("complete"),
                json.count("rows"),
                json.count("invalidRows"),
                json.count("violationCount"),
                json.count("warningCount"),
                json.count("correctionCount"));
        if (detail != Detail.VERDICT
                && !totals.equals(Totals.of(
                        rules, totals.complete(), totals.rows(), totals.invalidRows(), totals.corrections()))) {
            throw json.wrong("valid", "and the totals do not agree with the rules");
        }
        Subject subject = new Subject(
                json.text("contract"),
                json.text("contractVersion"),
                json.text("contractDescription"),
                json.textOrNull("source"),
                json.objects("columns", SavedReport::column),
                json.texts("extraColumns"));
        return new Outcome(
                subject,
                totals,
                detail,
                rules,
                instances(json, rules, subject.columns().size()),
                json.texts("notes"));
    }

    private static RuleOutcome rule(JsonObject json) throws IOException {
        double mostly = Objects.requireNonNullElse(json.numberOrNull("mostly"), 1.0);
        if (!(mostly >= 0 && mostly <= 1)) {
            throw json.wrong("mostly", "must be from 0 to 1");
        }
        RuleInfo rule = new RuleInfo(
                json.text("id"),
                json.text("rule"),
                json.textOrNull("column"),
                json.text("description"),
                json.constant("severity", Severity.values()),
                mostly,
                json.textMap("settings"),
                json.textMap("meta"));
        return new RuleOutcome(
                rule,
                json.count("checked"),
                json.count("failed"),
                json.flag("skipped"),
                json.textOrNull("observed"),
                json.textMap("details"),
                json.counts("failedByBand"),
                new BadValues(
                        json.texts("sampleValues"),
                        json.objects("commonestValues", SavedReport::counted),
                        json.place("kept")));
    }

    private static Counted counted(JsonObject json) throws IOException {
        return new Counted(json.text("value"), json.count("count"));
    }

    private static ColumnOutcome column(JsonObject json) throws IOException {
        return new ColumnOutcome(
                json.text("name"),
                json.text("type"),
                json.text("description"),
                json.flag("sensitive"),
                json.constant("coverage", Coverage.values()),
                json.has("statistics") ? figures(json.object("statistics")) : null);
    }

    private static Figures figures(JsonObject json) throws IOException {
        return new Figures(
                json.count("values"),
                json.count("nulls"),
                json.count("unreadable"),
                json.textOrNull("min"),
                json.textOrNull("max"),
                json.numberOrNull("mean"),
                json.numberOrNull("stdDev"),
                json.count("distinct"),
                json.flag("distinctEstimated"),
                json.objects("commonest", SavedReport::counted),
                json.flag("commonestEstimated"),
                json.objects("histogram", bin -> new Figures.Bin(bin.text("from"), bin.text("to"), bin.count("count"))),
                json.textMap("custom"));
    }

    private static Instances instances(JsonObject json, List<RuleOutcome> rules, int width) throws IOException {
        Map<String, RuleInfo> byId = new HashMap<>();
        rules.forEach(rule -> byId.put(rule.rule().id(), rule.rule()));
        JsonObject terms = json.object("unknownTerms");
        Map<String, List<String>> unknown = new TreeMap<>();
        for (String vocabulary : terms.names()) {
            unknown.put(vocabulary, terms.texts(vocabulary));
        }
        return new Instances(
                json.objects("violations", one -> finding(one, byId)),
                json.objects("rejectedRows", one -> row(one, width)),
                json.objects(
                        "corrections",
                        one -> new Change(
                                one.count("row"),
                                one.place("line"),
                                one.text("column"),
                                one.textOrNull("oldValue"),
                                one.textOrNull("newValue"),
                                one.text("ruleId"))),
                unknown);
    }

    private static Finding finding(JsonObject json, Map<String, RuleInfo> rules) throws IOException {
        RuleInfo rule = rules.get(json.text("ruleId"));
        if (rule == null) {
            throw json.wrong("ruleId", "names no rule");
        }
        return new Finding(
                json.place("row"),
                json.place("line"),
                rule,
                json.textOrNull("column"),
                json.textOrNull("value"),
                json.text("message"),
                json.textOrNull("typedValues"));
    }

    private static KeptRow row(JsonObject json, int width) throws IOException {
        List<@Nullable String> cells = json.cells("cells");
        if (cells.size() != width) {
            throw json.wrong("cells", "must have one for each column");
        }
        return new KeptRow(json.count("row"), json.place("line"), cells);
    }
}
