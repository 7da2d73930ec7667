package dev.rowpact.catalog;

import dev.rowpact.catalog.internal.model.Findings;
import dev.rowpact.catalog.internal.model.Json;

/** A run's verdict, counts, statistics, categorical values and vocabularies' versions, without its contract. It is immutable. */
public final class RunFindings {
    private final Findings findings;

    RunFindings(Findings findings) {
        this.findings = findings;
    }

    /**
     * Reads what {@link #toJson} gave.
     *
     * @throws IllegalArgumentException if the text is anything else, or of a newer format
     */
    public static RunFindings fromJson(String json) {
        return new RunFindings(Json.readVersioned(json, Findings.class, "a run's findings"));
    }

    /** One line of JSON, with the version of its format. */
    public String toJson() {
        return Json.writeVersioned(findings);
    }

    Findings findings() {
        return findings;
    }
}
