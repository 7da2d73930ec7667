package dev.rowpact.pipeline.internal.config;

import dev.rowpact.Contract;
import dev.rowpact.ValidationOptions;
import dev.rowpact.pipeline.AlertAction;
import java.util.Map;
import java.util.function.Function;

/** What a config's names refer to. A function throws {@link IllegalArgumentException} for a name that it does not know. */
public record Surroundings(
        Function<String, Contract<?>> contracts,
        ValidationOptions validation,
        Function<String, AlertAction> actions,
        Map<String, String> environment) {
    @Override
    public String toString() {
        // The environment holds secrets.
        return "Surroundings";
    }
}
