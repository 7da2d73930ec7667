package dev.rowpact;

import dev.rowpact.annotations.Severity;
import dev.rowpact.internal.model.RuleInfo;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One rule of a contract. */
public final class Rule {
    private final RuleInfo info;

    Rule(RuleInfo info) {
        this.info = info;
    }

    /**
     * An id that is unique in the contract, such as {@code quantity.between}. A second rule of that name is {@code
     * quantity.between-2}. One inside a nested column is {@code address.city.not-null}, or {@code (address).city.not-null} where
     * that could be another rule's.
     */
    public String id() {
        return info.id();
    }

    /** The annotation's or check method's name in kebab case, such as {@code one-of}. */
    public String name() {
        return info.name();
    }

    /** The column where violations are reported, or null for a rule of whole rows or the table. */
    public @Nullable String column() {
        return info.column();
    }

    /** What the rule asks for, such as {@code between 1 and 100}. */
    public String description() {
        return info.description();
    }

    /** Whether a violation fails the data or only warns. */
    public Severity severity() {
        return info.severity();
    }

    /** The share of checked rows that must pass. */
    public double mostly() {
        return info.mostly();
    }

    /** The rule's own elements as text, such as {@code min} and {@code max}. */
    public Map<String, String> settings() {
        return info.settings();
    }

    /** The labels from the annotation's {@code meta}. */
    public Map<String, String> meta() {
        return info.meta();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rule that && info.equals(that.info);
    }

    @Override
    public int hashCode() {
        return info.hashCode();
    }

    @Override
    public String toString() {
        return id() + ": " + description();
    }
}
