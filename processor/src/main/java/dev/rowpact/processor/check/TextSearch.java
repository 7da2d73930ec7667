package dev.rowpact.processor.check;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.checks.TextTests;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.patterns.Automaton;
import dev.rowpact.internal.patterns.PatternTest;
import dev.rowpact.internal.text.Words;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Searches for a text that passes some patterns, lengths and trimming at once. In doubt, it takes it that one does. */
final class TextSearch {
    private static final int MOST_STEPS = 200_000;
    private static final int ASCII = 128;

    /** A text so far. Beyond the bounds, lengths need not be told apart. */
    private record Prefix(List<Automaton.State> states, int length, boolean endsInSpace) {}

    private final List<Automaton> automata = new ArrayList<>();
    private int min;
    private int max = Integer.MAX_VALUE;
    private boolean trimmed;

    TextSearch(List<CellTest> tests) {
        for (CellTest test : tests) {
            if (test instanceof PatternTest pattern) {
                automata.add(requireNonNull(pattern.automaton()));
            } else if (test instanceof TextTests.LengthTest length) {
                min = Math.max(min, length.min());
                max = Math.min(max, length.max());
            } else {
                trimmed = true;
            }
        }
    }

    static boolean understands(CellTest test) {
        if (test instanceof PatternTest pattern) {
            // After a $ that is not last, a line break may follow, which the automaton does not know.
            return pattern.automaton() != null
                    && !(pattern.lenientEnd() && pattern.pattern().pattern().matches("(?s).*(\\$|\\\\Z).+"));
        }
        return test instanceof TextTests.LengthTest || test instanceof TextTests.TrimmedTest;
    }

    boolean provesImpossible() {
        if (min > max || automata.isEmpty()) {
            return min > max;
        }
        // Most contracts are settled by ASCII, and the rest of Unicode takes a while to sort.
        return findsNone(letters(ASCII))
                && findsNone(letters(Character.MIN_SUPPLEMENTARY_CODE_POINT))
                && findsNone(letters(Character.MAX_CODE_POINT + 1));
    }

    /** One code point of each kind that the rules can tell apart. */
    private Collection<Integer> letters(int end) {
        Map<List<Object>, Integer> byKind = new LinkedHashMap<>();
        for (int codePoint = 0; codePoint < end; codePoint++) {
            List<Object> kind = new ArrayList<>();
            kind.add(Words.isSpace(codePoint));
            for (Automaton automaton : automata) {
                kind.add(automaton.kindOf(codePoint));
            }
            byKind.putIfAbsent(kind, codePoint);
        }
        return byKind.values();
    }

    private boolean findsNone(Collection<Integer> letters) {
        Prefix empty = new Prefix(automata.stream().map(Automaton::start).toList(), 0, false);
        Set<Prefix> seen = new HashSet<>(List.of(empty));
        Deque<Prefix> open = new ArrayDeque<>(seen);
        for (int steps = 0; !open.isEmpty(); steps += letters.size()) {
            Prefix prefix = open.poll();
            if (steps > MOST_STEPS || passes(prefix)) {
                return false;
            }
            for (int letter : letters) {
                Prefix longer = extend(prefix, letter);
                if (longer != null && seen.add(longer)) {
                    open.add(longer);
                }
            }
        }
        return true;
    }

    private boolean passes(Prefix text) {
        return text.length() >= min
                && !text.endsInSpace()
                && text.states().stream().allMatch(Automaton.State::isAccepting);
    }

    private @Nullable Prefix extend(Prefix prefix, int letter) {
        boolean space = trimmed && Words.isSpace(letter);
        if (prefix.length() == max || (space && prefix.length() == 0)) {
            return null;
        }
        List<Automaton.State> states = new ArrayList<>();
        for (int i = 0; i < automata.size(); i++) {
            states.add(automata.get(i).step(prefix.states().get(i), letter));
        }
        int length = max == Integer.MAX_VALUE ? Math.min(prefix.length() + 1, Math.max(min, 1)) : prefix.length() + 1;
        return states.stream().anyMatch(Automaton.State::isDead) ? null : new Prefix(states, length, space);
    }
}
