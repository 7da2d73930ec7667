package dev.rowpact.documents.internal.gx;

import static java.util.Objects.requireNonNull;

import dev.rowpact.documents.internal.gx.checks.Bounds;
import dev.rowpact.documents.internal.gx.checks.Lengths;
import dev.rowpact.documents.internal.gx.checks.Matching;
import dev.rowpact.documents.internal.gx.checks.Parsing;
import dev.rowpact.documents.internal.gx.checks.ValueTest;
import dev.rowpact.documents.internal.rules.JsonSchemaRule;
import dev.rowpact.documents.internal.rules.Strptime;
import dev.rowpact.documents.internal.tree.Node;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.patterns.PatternTest;
import dev.rowpact.internal.text.Words;
import dev.rowpact.spi.rules.MatchesRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;

/** The expectations on each value of one column as text. */
final class TextExpectations {
    /** A syntax of patterns. */
    private interface Syntax {
        PatternTest compile(String pattern) throws DefinitionException;
    }

    private TextExpectations() {}

    static void addTo(Map<String, Function<Kwargs, Meaning>> types) {
        addPatterns(types, "regex", PythonPattern::compile, "contains a match of ", "contains no match of ");
        addPatterns(types, "like_pattern", TextExpectations::like, "is like ", "is not like ");
        types.put(
                "expect_column_value_lengths_to_be_between",
                kwargs -> length(kwargs.closed(kwargs.numberBounds()), kwargs));
        types.put(
                "expect_column_value_lengths_to_equal",
                kwargs -> length(Bounds.exactly(kwargs.requiredNumber("value")), kwargs));
        types.put(
                "expect_column_values_to_be_json_parseable",
                kwargs -> ValueExpectations.of("json", "JSON", kwargs, Parsing.json()::on));
        types.put(
                "expect_column_values_to_be_dateutil_parseable",
                kwargs -> ValueExpectations.of("converts-to", "a date or time", kwargs, Parsing.time()::on));
        types.put("expect_column_values_to_match_json_schema", TextExpectations::jsonSchema);
        types.put("expect_column_values_to_match_strftime_format", TextExpectations::strftime);
    }

    private static void addPatterns(
            Map<String, Function<Kwargs, Meaning>> types, String key, Syntax syntax, String found, String lacking) {
        for (String name : List.of(key, key + "_list")) {
            boolean several = !name.equals(key);
            for (boolean wanted : List.of(true, false)) {
                types.put("expect_column_values_to_" + (wanted ? "" : "not_") + "match_" + name, kwargs -> {
                    List<String> sources = several ? kwargs.texts(name, 1) : List.of(kwargs.text(name));
                    boolean all =
                            several && wanted && "all".equals(kwargs.fields.choice("match_on", List.of("any", "all")));
                    String listed = (sources.size() == 1 ? "" : all ? "each of " : "any of ") + Words.list(sources);
                    Matching test = new Matching(
                            compile(sources, syntax, name, kwargs),
                            !wanted ? Matching.Mode.NONE : all ? Matching.Mode.ALL : Matching.Mode.ANY,
                            !wanted
                                    ? found + listed + ", and must not"
                                    : all && sources.size() > 1
                                            ? lacking + "one of " + Words.list(sources)
                                            : lacking + listed);
                    return ValueExpectations.of(
                            wanted ? "matches" : "not-matches", (wanted ? found : lacking) + listed, kwargs, test::on);
                });
            }
        }
    }

    private static List<PatternTest> compile(List<String> sources, Syntax syntax, String key, Kwargs kwargs) {
        List<PatternTest> patterns = new ArrayList<>();
        for (String source : sources) {
            try {
                patterns.add(syntax.compile(source));
            } catch (DefinitionException e) {
                kwargs.problems.unsupported(kwargs.fields.place(key), requireNonNull(e.getMessage()));
            }
        }
        return patterns;
    }

    /** As in standard SQL: it covers the whole value, minds case, and has no escapes. */
    private static PatternTest like(String pattern) throws DefinitionException {
        StringBuilder regex = new StringBuilder();
        pattern.codePoints()
                .forEach(c -> regex.append(c == '%' ? ".*" : c == '_' ? "." : "\\x{" + Integer.toHexString(c) + "}"));
        return MatchesRule.compile(regex.toString(), Pattern.DOTALL, false);
    }

    private static Meaning length(Bounds bounds, Kwargs kwargs) {
        return ValueExpectations.of("length", "of a length that is " + bounds, kwargs, new Lengths(bounds)::on);
    }

    private static Meaning jsonSchema(Kwargs kwargs) {
        Node schema = kwargs.fields.require("json_schema") ? kwargs.fields.node("json_schema") : null;
        JsonSchemaRule rule = new JsonSchemaRule(schema == null ? "{}" : Kwargs.json(schema.plain()));
        return ValueExpectations.of(
                rule.name(),
                rule.describe(),
                kwargs,
                checked(kwargs, "json_schema", () -> Parsing.jsonSchema(rule.test()))::on);
    }

    private static Meaning strftime(Kwargs kwargs) {
        String format = kwargs.text("strftime_format");
        return ValueExpectations.of(
                "converts-to",
                "a date or time in the format " + format,
                kwargs,
                checked(kwargs, "strftime_format", () -> Parsing.strptime(Strptime.of(format)))::on);
    }

    private interface Maker {
        ValueTest make() throws DefinitionException;
    }

    private static ValueTest checked(Kwargs kwargs, String key, Maker maker) {
        try {
            return maker.make();
        } catch (DefinitionException e) {
            kwargs.invalid(key, requireNonNull(e.getMessage()));
            return (block, column, row) -> "cannot be checked";
        }
    }
}
