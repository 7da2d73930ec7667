package dev.rowpact.spi.rules;

import dev.rowpact.internal.checks.TextTests;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.CellRule;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.Settings;
import dev.rowpact.internal.patterns.PatternTest;
import dev.rowpact.internal.text.Words;
import java.util.Map;
import java.util.regex.PatternSyntaxException;

/** {@code @Matches}. */
public record MatchesRule(String pattern, boolean partial, int flags) implements CellRule {
    @Override
    public String name() {
        return "matches";
    }

    @Override
    public String describe() {
        return (partial ? "contains a match of " : "matches ") + pattern;
    }

    @Override
    public Map<String, String> settings() {
        return Settings.of("value", pattern, "pattern", pattern, "partial", partial, "flags", flags);
    }

    @Override
    public String complaint(Object value) {
        return (partial ? "contains no match of " : "does not match ") + pattern;
    }

    @Override
    public CellTest test(BoundColumn column) throws DefinitionException {
        TextTests.requireText(column);
        return compile(pattern, flags, partial);
    }

    /** The test for a pattern that a contract names. */
    public static PatternTest compile(String pattern, int flags, boolean partial) throws DefinitionException {
        try {
            return PatternTest.of(pattern, flags, partial);
        } catch (PatternSyntaxException e) {
            throw new DefinitionException(
                    "has " + Words.quoted(pattern) + ", which is not a pattern: " + e.getDescription());
        } catch (IllegalArgumentException e) {
            throw new DefinitionException("has flags that are not those of java.util.regex.Pattern");
        }
    }
}
