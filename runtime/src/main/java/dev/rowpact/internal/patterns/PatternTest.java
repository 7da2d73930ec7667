package dev.rowpact.internal.patterns;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.block.TextVector;
import dev.rowpact.internal.model.CellTest;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tests text against a pattern. The automaton is null where the pattern allows none. */
public record PatternTest(
        Pattern pattern, boolean partial, @Nullable Automaton automaton, boolean lenientEnd, Template template)
        implements CellTest {
    /** Throws {@link java.util.regex.PatternSyntaxException} as the JDK does. */
    public static PatternTest of(String source, int flags, boolean partial) {
        Pattern pattern = Pattern.compile(source, flags);
        try {
            RegexParser parser = new RegexParser(source, flags);
            Regex regex = parser.parse();
            Regex anything = new Regex.Repeat(new Regex.Atom(".", Pattern.DOTALL), 0, Regex.UNBOUNDED);
            Nfa nfa = new Nfa(partial ? new Regex.Sequence(List.of(anything, regex, anything)) : regex);
            return new PatternTest(pattern, partial, new Automaton(nfa), parser.hasLenientEnd(), Template.of(regex));
        } catch (RegexParser.Unsupported e) {
            return new PatternTest(pattern, partial, null, false, Template.NONE);
        }
    }

    @Override
    public boolean test(Object value) {
        return template.accepts((String) value) || run((String) value) == BudgetedMatch.Result.MATCH;
    }

    @Override
    public @Nullable String complaint(Object value) {
        return run((String) value) == BudgetedMatch.Result.GAVE_UP
                ? "could not be matched against " + pattern
                        + ", which ran out of steps or stack on it; simplify the pattern"
                : null;
    }

    @Override
    public void scan(Block block, int column, Failures out) {
        if (automaton == null) {
            CellTest.super.scan(block, column, out);
            return;
        }
        TextVector texts = (TextVector) block.vector(column);
        byte[] bytes = texts.bytes();
        for (int row = 0, size = block.size(); row < size; row++) {
            if (texts.hasValue(row) && !template.accepts(bytes, texts.start(row), texts.end(row))) {
                int end = texts.end(row);
                boolean mayEndInBreak = lenientEnd && end > 0 && bytes[end - 1] < ' ';
                if (!(mayEndInBreak ? test(texts.get(row)) : automaton.matches(bytes, texts.start(row), end))) {
                    out.add(row);
                }
            }
        }
    }

    /** Tests a slice of UTF-8, for a pattern that has an automaton. */
    public boolean matches(byte[] bytes, int start, int end) {
        return template.accepts(bytes, start, end)
                || ((lenientEnd && end > start && bytes[end - 1] < ' ')
                        ? test(new String(bytes, start, end - start, StandardCharsets.UTF_8))
                        : requireNonNull(automaton).matches(bytes, start, end));
    }

    private BudgetedMatch.Result run(String text) {
        // To the automaton, $ is the very end.
        if (automaton == null || (lenientEnd && endsInLineBreak(text))) {
            return BudgetedMatch.run(pattern, text, partial);
        }
        return automaton.matches(text) ? BudgetedMatch.Result.MATCH : BudgetedMatch.Result.NO_MATCH;
    }

    private static boolean endsInLineBreak(String text) {
        return !text.isEmpty() && "\n\r\u0085\u2028\u2029".indexOf(text.charAt(text.length() - 1)) >= 0;
    }
}
