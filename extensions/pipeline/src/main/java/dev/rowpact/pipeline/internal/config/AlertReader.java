package dev.rowpact.pipeline.internal.config;

import dev.rowpact.documents.internal.tree.Fields;
import dev.rowpact.documents.internal.tree.Node;
import dev.rowpact.documents.internal.tree.Problems;
import dev.rowpact.internal.text.Words;
import dev.rowpact.pipeline.AlertAction;
import dev.rowpact.pipeline.internal.alerts.Recipient;
import dev.rowpact.pipeline.internal.alerts.Webhook;
import dev.rowpact.pipeline.internal.storage.Aws;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the config's list of whom to tell. */
record AlertReader(Surroundings surroundings, Problems problems) {
    private static final List<String> KINDS = List.of("webhook-env", "sns", "action");
    private static final int USUAL_ATTEMPTS = 3;
    private static final BigDecimal USUAL_SECONDS = BigDecimal.TEN;

    List<Recipient> read(List<Node> entries) {
        Map<String, Recipient> byName = new LinkedHashMap<>();
        for (Node entry : entries) {
            // A webhook's address may stand here by mistake, and must not be quoted.
            if (!(entry instanceof Node.Entries)) {
                problems.invalid(entry.place(), "must be an object with one of " + Words.list(KINDS));
                continue;
            }
            Recipient recipient = read(Fields.of(entry, problems));
            if (recipient != null && byName.put(recipient.name(), recipient) != null) {
                problems.invalid(entry.place(), "repeats " + recipient.name());
            }
        }
        return List.copyOf(byName.values());
    }

    private @Nullable Recipient read(Fields entry) {
        List<String> kinds = KINDS.stream().filter(entry::has).toList();
        boolean always = Objects.equals(entry.choice("when", List.of("failure", "always")), "always");
        Long attempts = entry.count("attempts", 10);
        double seconds = Objects.requireNonNullElse(entry.number("timeout-seconds"), USUAL_SECONDS)
                .doubleValue();
        entry.refuseOthers();
        if (attempts != null && attempts == 0) {
            problems.invalid(entry.place("attempts"), "must be at least 1");
        }
        if (seconds < 0.001 || seconds > 3600) {
            problems.invalid(entry.place("timeout-seconds"), "must be from 0.001 to 3,600");
        }
        if (kinds.size() != 1) {
            problems.invalid(entry.place(), "needs exactly one of " + Words.list(KINDS));
            return null;
        }
        String kind = kinds.get(0);
        String value = entry.text(kind, "");
        try {
            AlertAction action = switch (kind) {
                case "sns" -> Aws.find().topic(value);
                case "action" -> surroundings.actions().apply(value);
                default -> webhook(value);
            };
            return new Recipient(
                    kind + " " + value,
                    always,
                    action,
                    attempts == null ? USUAL_ATTEMPTS : attempts.intValue(),
                    Duration.ofMillis((long) (seconds * 1000)));
        } catch (IllegalArgumentException e) {
            problems.invalid(entry.place(kind), String.valueOf(e.getMessage()));
            return null;
        }
    }

    private AlertAction webhook(String variable) {
        if (!variable.matches("\\w+")) {
            throw new IllegalArgumentException("must be the name of an environment variable, which holds the address");
        }
        String address = surroundings.environment().get(variable);
        Webhook webhook = address == null ? null : Webhook.at(address);
        if (webhook == null) {
            throw new IllegalArgumentException("the environment variable " + variable
                    + (address == null ? " is not set" : " holds no http or https address"));
        }
        return webhook;
    }
}
