package dev.rowpact.spi;

import dev.rowpact.annotations.Severity;
import java.util.List;

/** What every rule takes beside its own settings. An empty message means the built-in one. */
public record RuleOptions(String message, Severity severity, double mostly, List<String> meta) {
    /** An error that tolerates nothing. */
    public static final RuleOptions DEFAULT = new RuleOptions("", Severity.ERROR, 1, List.of());

    /** These options with another message. */
    public RuleOptions withMessage(String message) {
        return new RuleOptions(message, severity, mostly, meta);
    }

    /** These options with another severity. */
    public RuleOptions withSeverity(Severity severity) {
        return new RuleOptions(message, severity, mostly, meta);
    }

    /** These options with another share that must pass. */
    public RuleOptions withMostly(double mostly) {
        return new RuleOptions(message, severity, mostly, meta);
    }

    /** These options with other {@code key=value} labels. */
    public RuleOptions withMeta(String... meta) {
        return new RuleOptions(message, severity, mostly, List.of(meta));
    }
}
