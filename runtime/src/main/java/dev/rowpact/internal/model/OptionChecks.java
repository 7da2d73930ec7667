package dev.rowpact.internal.model;

import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.spi.RuleOptions;
import dev.rowpact.spi.rules.NotNullRule;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks the options that all rules share. */
final class OptionChecks {
    private OptionChecks() {}

    /** Returns the rule's labels. */
    static Map<String, String> check(DeclaredRule rule, @Nullable BoundColumn owner) throws DefinitionException {
        RuleOptions options = rule.options();
        if (!(options.mostly() >= 0 && options.mostly() <= 1)) {
            throw new DefinitionException(
                    "has mostly " + Decimals.written(options.mostly()) + ", which is not a share from 0 to 1");
        }
        if (!options.isAbsolute()
                && rule.definition() instanceof NotNullRule
                && owner != null
                && owner.spec().isPrimitive()) {
            throw new DefinitionException(
                    "cannot tolerate nulls in " + owner.spec().javaType() + "; use its box");
        }
        Map<String, String> meta = new LinkedHashMap<>();
        for (String label : options.meta()) {
            int equals = label.indexOf('=');
            if (equals < 1) {
                throw new DefinitionException(
                        "has meta " + Words.quoted(label) + ", which is not of the form key=value");
            }
            if (meta.put(label.substring(0, equals), label.substring(equals + 1)) != null) {
                throw new DefinitionException(
                        "has the meta key " + Words.quoted(label.substring(0, equals)) + " twice");
            }
        }
        return Collections.unmodifiableMap(meta);
    }
}
