package dev.rowpact.spi;

import dev.rowpact.annotations.Severity;
import dev.rowpact.spi.rules.RecordMethod;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What every rule takes beside its own settings. An empty message means the built-in one. */
public record RuleOptions(
        String message,
        Severity severity,
        double mostly,
        @Nullable RecordMethod when,
        List<String> meta) {
    /** An error that tolerates nothing. */
    public static final RuleOptions DEFAULT = new RuleOptions("", Severity.ERROR, 1, null, List.of());

    /** These options with another message. */
    public RuleOptions withMessage(String message) {
        return new RuleOptions(message, severity, mostly, when, meta);
    }

    /** These options with another severity. */
    public RuleOptions withSeverity(Severity severity) {
        return new RuleOptions(message, severity, mostly, when, meta);
    }

    /** These options with another share that must pass. */
    public RuleOptions withMostly(double mostly) {
        return new RuleOptions(message, severity, mostly, when, meta);
    }

    /** These options with other {@code key=value} labels. */
    public RuleOptions withMeta(String... meta) {
        return new RuleOptions(message, severity, mostly, when, List.of(meta));
    }

    /** These options with a method that says which rows the rule applies to. */
    public RuleOptions withWhen(RecordMethod when) {
        return new RuleOptions(message, severity, mostly, when, meta);
    }

    /** Whether every row must pass. */
    public boolean isAbsolute() {
        return severity == Severity.ERROR && mostly == 1 && when == null;
    }
}
