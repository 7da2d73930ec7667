package dev.rowpact.internal.model;

import dev.rowpact.Vocabulary;
import dev.rowpact.internal.patterns.PatternTest;
import dev.rowpact.internal.types.NestedType;
import dev.rowpact.internal.types.TextType;
import dev.rowpact.internal.types.ValueType;
import dev.rowpact.spi.rules.MatchesRule;
import java.util.function.Predicate;

/** Which columns a map gathers: those whose names match the pattern, or else belong to the vocabulary. */
public record Gathering(String pattern, String vocabulary) {
    void check(ValueType type) throws DefinitionException {
        if (!(type instanceof NestedType nested
                        && nested.kind() == NestedType.Kind.MAP
                        && nested.parts().get(1).type() instanceof TextType)
                || nested.parts().get(0).type() instanceof NestedType) {
            throw DefinitionException.misfit(type, "a Map from String to single values");
        }
        if (pattern.isEmpty() == vocabulary.isEmpty()) {
            throw new DefinitionException("needs either a pattern or a vocabulary");
        }
        MatchesRule.compile(pattern, 0, false);
    }

    public Predicate<String> matcher(RunContext context) {
        if (vocabulary.isEmpty()) {
            return PatternTest.of(pattern, 0, false)::test;
        }
        Vocabulary terms = context.vocabularies().require(vocabulary);
        return name -> terms.find(name).stream()
                .anyMatch(term -> !term.isObsolete()
                        && (term.id().equals(name) || term.name().equals(name)));
    }

    public String describe() {
        return vocabulary.isEmpty() ? "matches " + pattern : "is in the vocabulary " + vocabulary;
    }
}
