package dev.rowpact.pipeline.internal.run;

import dev.rowpact.internal.text.Words;
import dev.rowpact.pipeline.internal.alerts.News;
import dev.rowpact.pipeline.internal.config.Config;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Words what a run has to tell, and hands it to each recipient's outbox. */
public final class Alerts {
    private static final int RULES_NAMED = 3;

    private final List<Outbox> outboxes;
    private final Stores stores;

    /** The file is that of a run on one file. */
    public Alerts(Config config, Stores stores, @Nullable String onlyFile) {
        this.stores = stores;
        this.outboxes = config.recipients().stream()
                .map(recipient -> new Outbox(recipient, stores.log(), config, onlyFile))
                .toList();
    }

    /** Takes counts and rules' names alone from the findings. Why a file is unreadable could quote it. */
    void add(Arrival arrival, Decision decision, Map<String, @Nullable Object> findings) throws IOException {
        String verdict = findings.get("response") instanceof Map<?, ?> report
                ? findings.get("summary") + failedRules(report)
                : "cannot be read";
        News news = new News(
                arrival.isValid() ? News.Kind.VALID : News.Kind.INVALID,
                stores.land().location(arrival.file.path()) + ": " + (arrival.isValid() ? "valid, " : "invalid, ")
                        + verdict,
                stores.log().location(decision.log()));
        for (Outbox outbox : outboxes) {
            outbox.add(arrival.file.path(), decision.log(), news);
        }
    }

    /** Sends these problems with all that waits, and gives a line for each recipient who could not be told. */
    public List<String> send(List<String> problems) {
        List<String> unsent = new ArrayList<>();
        for (Outbox outbox : outboxes) {
            try {
                outbox.addProblems(problems, Instant.now());
                outbox.send(Instant.now());
                stores.log().tidy();
            } catch (IOException e) {
                unsent.add("the alert to " + outbox.recipient().name() + " was not sent, and the next run tries again: "
                        + Crew.explain(e));
            }
        }
        return unsent;
    }

    private static String failedRules(Map<?, ?> report) {
        List<String> failed = new ArrayList<>();
        for (Object entry : report.get("rules") instanceof List<?> rules ? rules : List.of()) {
            if (entry instanceof Map<?, ?> rule && Objects.equals(rule.get("passed"), false)) {
                failed.add(failed.size() < RULES_NAMED ? Words.shortened(String.valueOf(rule.get("id"))) : "...");
            }
        }
        return failed.isEmpty()
                ? ""
                : " (" + String.join(", ", failed.subList(0, Math.min(failed.size(), RULES_NAMED + 1))) + ")";
    }
}
