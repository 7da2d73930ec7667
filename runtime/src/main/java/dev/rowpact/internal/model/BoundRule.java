package dev.rowpact.internal.model;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.checks.BoundMethod;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.Decimals;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A rule of a schema. Its index is its place in the report's order. A built-in rule has no declaration. On records,
 * generated code runs it if {@code isGenerated}, and else the engine does.
 */
public record BoundRule(
        int index,
        RuleInfo info,
        Judge judge,
        @Nullable DeclaredRule declared,
        @Nullable BoundMethod condition,
        boolean ofElements,
        boolean isGenerated) {
    /** The detail of a failure that is the condition's, not the rule's. */
    public record FailedCondition(Throwable thrown) {}

    /** Whether every row must pass. */
    public boolean holdsAlways() {
        return condition == null && info.isAbsolute();
    }

    public boolean needsRecords() {
        return judge.needsRecords() || (condition != null && !ofElements && condition.isInstanceMethod());
    }

    /** The columns of the rule and of its condition. */
    public List<BoundColumn> columnsRead() {
        return condition == null || ofElements
                ? judge.columns()
                : Stream.concat(judge.columns().stream(), condition.parameters().stream())
                        .toList();
    }

    /** The author's own message if there is one, and else the built-in one. */
    public String message(@Nullable String value, String builtIn) {
        return declared == null || declared.options().message().isEmpty()
                ? builtIn
                : fill(declared.options().message(), value);
    }

    /** The message of a failure: the author's own if there is one. The judge is this rule's, as the run has it. */
    public String message(Judge running, Block block, int row, @Nullable Object detail, @Nullable String value) {
        if (detail instanceof FailedCondition failed) {
            return "the condition " + requireNonNull(condition).method().name() + " threw "
                    + Words.describe(failed.thrown());
        }
        if (declared == null || declared.options().message().isEmpty()) {
            return running.message(block, row, detail);
        }
        String message = fill(declared.options().message(), value);
        return detail instanceof Throwable thrown ? message + " (" + Words.describe(thrown) + ")" : message;
    }

    private String fill(String template, @Nullable String value) {
        StringBuilder out = new StringBuilder();
        for (int at = 0; at < template.length(); at++) {
            int close = template.charAt(at) == '{' ? template.indexOf('}', at) : -1;
            String text = close < 0 ? null : placeholder(template.substring(at + 1, close), value);
            if (text == null) {
                out.append(template.charAt(at));
            } else {
                out.append(text);
                at = close;
            }
        }
        return out.toString();
    }

    private @Nullable String placeholder(String name, @Nullable String value) {
        return switch (name) {
            case "value" -> Words.shortened(String.valueOf(value));
            case "column" -> Objects.requireNonNullElse(info.column(), "");
            case "mostly" -> Decimals.written(info.mostly());
            case "severity" -> info.severity().name().toLowerCase(Locale.ROOT);
            // A bound has two names, as a number and as text.
            case "min" -> info.settings().getOrDefault(name, info.settings().get("from"));
            case "max" -> info.settings().getOrDefault(name, info.settings().get("to"));
            default -> info.settings().get(name);
        };
    }
}
