package dev.rowpact.documents.internal.diff;

import dev.rowpact.internal.checks.TextSearch;
import dev.rowpact.internal.checks.TextTests;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.patterns.PatternTest;
import dev.rowpact.internal.text.Names;
import dev.rowpact.spi.Literal;
import dev.rowpact.spi.rules.JakartaSizeRule;
import dev.rowpact.spi.rules.NoneOfRule;
import dev.rowpact.spi.rules.OneOfRule;
import java.util.List;
import java.util.stream.Stream;

/** Tries to show that all texts which meet some claims meet another. */
final class TextProof {
    private TextProof() {}

    static boolean follows(Values values, Claim.OfCell goal) {
        if (goal.rule() instanceof OneOfRule allowed) {
            return allowed.ignoreCase()
                    && values.rules(OneOfRule.class)
                            .anyMatch(given -> texts(given.values()).allMatch(goal.test()::test));
        }
        if (goal.rule() instanceof NoneOfRule forbidden) {
            return values.rules(NoneOfRule.class)
                    .anyMatch(given -> given.ignoreCase()
                            && texts(given.values())
                                    .map(Names::folded)
                                    .toList()
                                    .containsAll(texts(forbidden.values())
                                            .map(Names::folded)
                                            .toList()));
        }
        if (goal.rule() instanceof JakartaSizeRule size) {
            return values.rules(JakartaSizeRule.class)
                    .anyMatch(given -> given.min() >= size.min() && given.max() <= size.max());
        }
        List<CellTest> given = values.claims.stream()
                .filter(Claim.OfCell::dependsOnValueAlone)
                .map(Claim.OfCell::test)
                .filter(TextSearch::understands)
                .toList();
        List<CellTest> exact =
                given.stream().filter(test -> !allowsLastLineBreak(test)).toList();
        if (goal.test() instanceof TextTests.LengthTest length) {
            return (length.min() == 0 || hasNone(exact, 0, length.min() - 1))
                    && (length.max() == Integer.MAX_VALUE || hasNone(exact, length.max() + 1, Integer.MAX_VALUE));
        }
        if (!(goal.test() instanceof PatternTest pattern) || !TextSearch.understands(pattern)) {
            return false;
        }
        return new TextSearch(exact).provesAllMatch(pattern)
                || given.stream()
                        .anyMatch(test ->
                                endAlike(test, pattern) && new TextSearch(List.of(test)).provesAllMatch(pattern));
    }

    /** A search for a pattern that ends in {@code $} accepts more than its automaton does. */
    private static boolean allowsLastLineBreak(CellTest test) {
        return test instanceof PatternTest pattern && pattern.partial() && pattern.lenientEnd();
    }

    /** Whether both allow the same last line breaks, so that what holds without one holds with it. */
    private static boolean endAlike(CellTest test, PatternTest goal) {
        return allowsLastLineBreak(test)
                && allowsLastLineBreak(goal)
                && ((PatternTest) test).pattern().flags() == goal.pattern().flags()
                && !goal.pattern().pattern().contains("\\z");
    }

    private static boolean hasNone(List<CellTest> given, int min, int max) {
        return new TextSearch(Stream.concat(given.stream(), Stream.of(new TextTests.LengthTest(min, max)))
                        .toList())
                .provesImpossible();
    }

    private static Stream<String> texts(List<Literal> values) {
        return values.stream().map(Literal::text);
    }
}
