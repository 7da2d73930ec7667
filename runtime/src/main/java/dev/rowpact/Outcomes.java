package dev.rowpact;

import dev.rowpact.internal.report.Outcome;
import java.util.ArrayList;
import java.util.List;

/** Opens reports for a format. */
final class Outcomes {
    private Outcomes() {}

    /** A document of no reports would read as a pass. */
    static List<Outcome> of(List<Report> reports) {
        if (reports.isEmpty()) {
            throw new IllegalArgumentException("there is no report to write");
        }
        List<Outcome> outcomes = new ArrayList<>();
        for (Report report : reports) {
            outcomes.add(report.outcome());
        }
        return outcomes;
    }
}
