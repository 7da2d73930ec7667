package dev.rowpact.internal.model;

import dev.rowpact.spi.RuleDeclaration;
import java.util.Map;

/** A rule's own settings, not yet tied to any column. */
public interface RuleDefinition extends RuleDeclaration {
    /** The name in reports, such as {@code one-of}. */
    String name();

    /** What a passing value is, such as {@code between 1 and 100}. */
    String describe();

    /** The settings under the names of the annotation's elements, which a message may quote. */
    default Map<String, String> settings() {
        return Map.of();
    }

    /** What a report carries along for another tool's result format. It plays no part in the rule's meaning. */
    default Map<String, String> details() {
        return Map.of();
    }

    Judge bind(Scope scope) throws DefinitionException;

    /** Whether the rule implies that none of its columns is null. */
    default boolean requiresValues() {
        return false;
    }
}
