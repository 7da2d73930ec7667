package dev.rowpact.catalog.internal.model;

import dev.rowpact.internal.text.Words;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A run as the catalog has it. */
public record RecordedRun(
        long id, Instant time, Origin origin, ContractName contract, Findings findings, List<Drift> drift) {

    /** Contracts that differ, and yet have one name and version, are told apart by their revisions, from 1. */
    public record ContractName(long id, String name, String version, int revision) {
        public String label() {
            return name
                    + (version.isEmpty() ? "" : " " + version)
                    + (revision == 1 ? "" : " (revision " + revision + ")");
        }
    }

    /** To the second, in UTC. */
    public String clockTime() {
        return time.truncatedTo(ChronoUnit.SECONDS).toString().replace('T', ' ').replace("Z", "");
    }

    /** What the verdict rests on, in a few words. */
    public String result() {
        if (findings.reason() != null) {
            return findings.reason();
        }
        Findings.Counts counts = findings.counts();
        long errors = counts.violations() - counts.warnings();
        return (errors == 0 ? "no violations" : Words.count(errors, "violation"))
                + (counts.complete() ? " in " : " in the first ")
                + Words.count(counts.rows(), "row")
                + (counts.warnings() == 0 ? "" : ", " + Words.count(counts.warnings(), "warning"))
                + (counts.corrections() == 0 ? "" : ", after " + Words.count(counts.corrections(), "correction"))
                + (findings.columns().stream().anyMatch(ColumnFindings::isLeftOut) ? ", in some columns only" : "");
    }

    /** The rest of what is known of the run, by name. */
    public Map<String, String> facts() {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Location", origin.location());
        facts.put("SHA-256", origin.sha256());
        facts.compute("Delivered to", (name, none) -> origin.copy());
        facts.compute("Report", (name, none) -> origin.report());
        if (findings.counts().invalidRows() > 0) {
            facts.put("Rows rejected", Words.number(findings.counts().invalidRows()));
        }
        origin.labels().forEach((name, value) -> facts.put("Label " + name, value));
        findings.vocabularies()
                .forEach((name, version) ->
                        facts.put("Vocabulary " + name, version.isEmpty() ? "has no version" : version));
        return facts;
    }
}
