package dev.rowpact.internal.model;

import dev.rowpact.annotations.Severity;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What reports and inspection say about a rule. */
public record RuleInfo(
        String id,
        String name,
        @Nullable String column,
        String description,
        Severity severity,
        double mostly,
        Map<String, String> settings,
        Map<String, String> meta)
        implements Serializable {
    /** A rule that every contract has. */
    public static RuleInfo builtIn(String name, @Nullable String column, String description) {
        return new RuleInfo(id(name, column), name, column, description, Severity.ERROR, 1, Map.of(), Map.of());
    }

    static String id(String name, @Nullable String column) {
        return column == null ? name : column + "." + name;
    }

    /** Whether every contract has such a rule for its rows. A report lists one only if it failed. */
    public boolean isBuiltIn() {
        return name.equals("type") || name.equals("constructor") || name.equals("malformed-row");
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** Whether a single violation makes the data invalid. */
    public boolean isAbsolute() {
        return isError() && mostly == 1;
    }

    public boolean passes(long checked, long failed) {
        if (failed == 0 || mostly == 1) {
            return failed == 0;
        }
        BigDecimal needed = BigDecimal.valueOf(mostly).multiply(BigDecimal.valueOf(checked));
        return BigDecimal.valueOf(checked - failed).compareTo(needed) >= 0;
    }

    RuleInfo placed(String newId, String newColumn) {
        return new RuleInfo(newId, name, newColumn, description, severity, mostly, settings, meta);
    }
}
