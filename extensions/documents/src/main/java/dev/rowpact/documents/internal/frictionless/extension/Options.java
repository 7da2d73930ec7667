package dev.rowpact.documents.internal.frictionless.extension;

import dev.rowpact.annotations.Severity;
import dev.rowpact.documents.internal.tree.Fields;
import dev.rowpact.spi.RuleOptions;
import dev.rowpact.spi.rules.RecordMethod;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The options that all rules share, as keys of a rule's entry. The defaults are left out. */
public final class Options {
    private static final List<String> SEVERITIES =
            Stream.of(Severity.values()).map(Options::word).toList();

    private Options() {}

    public static void write(RuleOptions options, Map<String, Object> entry) {
        if (!options.message().isEmpty()) {
            entry.put("message", options.message());
        }
        if (options.severity() != Severity.ERROR) {
            entry.put("severity", word(options.severity()));
        }
        if (options.mostly() != 1) {
            entry.put("mostly", BigDecimal.valueOf(options.mostly()));
        }
        if (!options.meta().isEmpty()) {
            entry.put("meta", options.meta());
        }
        RecordMethod when = options.when();
        if (when != null) {
            Map<String, Object> condition = new LinkedHashMap<>();
            condition.put("name", when.name());
            condition.put("parameters", when.parameters());
            condition.put("primitives", when.primitives());
            entry.put("when", condition);
        }
    }

    /** Reads all but the condition, which is code. */
    public static RuleOptions read(Fields entry) {
        String severity = entry.choice("severity", SEVERITIES);
        return new RuleOptions(
                entry.text("message", ""),
                severity == null ? Severity.ERROR : Severity.valueOf(severity.toUpperCase(Locale.ROOT)),
                Objects.requireNonNullElse(entry.number("mostly"), BigDecimal.ONE)
                        .doubleValue(),
                null,
                List.copyOf(entry.texts("meta")));
    }

    private static String word(Severity severity) {
        return severity.name().toLowerCase(Locale.ROOT);
    }
}
