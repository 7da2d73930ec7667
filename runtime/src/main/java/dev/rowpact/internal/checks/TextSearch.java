package dev.rowpact.internal.checks;

import static java.util.Objects.requireNonNull;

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
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Searches for a text that passes some patterns, lengths and trimming at once. In doubt, it takes it that one does. */
public final class TextSearch {
    private static final int MOST_STEPS = 200_000;
    private static final int ASCII = 128;
    private static final int PAST_LAST_SPACE = 0x3002;
    private static final Pattern ASCII_ONLY =
            Pattern.compile("(?:[ -\\[\\]-~&&[^(]]|\\((?!\\?[^:])|\\\\[dDsSwWtnrAzZ\\p{Punct}])*+");

    /** A text so far. Beyond the bounds, lengths need not be told apart. */
    private record Prefix(List<Automaton.State> states, int length, boolean endsInSpace) {}

    private final List<Automaton> automata = new ArrayList<>();
    private int min;
    private int max = Integer.MAX_VALUE;
    private boolean trimmed;
    private boolean asciiOnly = true;

    public TextSearch(List<CellTest> tests) {
        for (CellTest test : tests) {
            if (test instanceof PatternTest pattern) {
                automata.add(requireNonNull(pattern.automaton()));
                asciiOnly &= isAsciiOnly(pattern);
            } else if (test instanceof TextTests.LengthTest length) {
                min = Math.max(min, length.min());
                max = Math.min(max, length.max());
            } else {
                trimmed = true;
            }
        }
    }

    public static boolean understands(CellTest test) {
        if (test instanceof PatternTest pattern) {
            // After a $ that is not last, a line break may follow, which the automaton does not know.
            return pattern.automaton() != null
                    && !(pattern.lenientEnd() && pattern.pattern().pattern().matches("(?s).*(\\$|\\\\Z).+"));
        }
        return test instanceof TextTests.LengthTest || test instanceof TextTests.TrimmedTest;
    }

    public boolean provesImpossible() {
        return min > max || (!automata.isEmpty() && findsNone(null));
    }

    /** Whether every text that passes also matches a pattern that this class understands. */
    public boolean provesAllMatch(PatternTest pattern) {
        return min > max || findsNone(pattern);
    }

    /** Whether a pattern treats all code points alike that are beyond the last space and line break. */
    private static boolean isAsciiOnly(PatternTest test) {
        return test.pattern().flags() == 0
                && ASCII_ONLY.matcher(test.pattern().pattern()).matches();
    }

    private boolean findsNone(@Nullable PatternTest unmatched) {
        List<Automaton> all = new ArrayList<>(automata);
        if (unmatched != null) {
            all.add(requireNonNull(unmatched.automaton()));
        }
        // Most contracts are settled by ASCII, and the rest of Unicode takes a while to sort.
        List<Integer> ends = asciiOnly && (unmatched == null || isAsciiOnly(unmatched))
                ? List.of(ASCII, PAST_LAST_SPACE)
                : List.of(ASCII, Character.MIN_SUPPLEMENTARY_CODE_POINT, Character.MAX_CODE_POINT + 1);
        return ends.stream().allMatch(end -> findsNone(all, letters(all, end)));
    }

    /** One code point of each kind that the rules can tell apart. */
    private static Collection<Integer> letters(List<Automaton> all, int end) {
        Map<List<Object>, Integer> byKind = new LinkedHashMap<>();
        for (int codePoint = 0; codePoint < end; codePoint++) {
            List<Object> kind = new ArrayList<>();
            kind.add(Words.isSpace(codePoint));
            for (Automaton automaton : all) {
                kind.add(automaton.kindOf(codePoint));
            }
            byKind.putIfAbsent(kind, codePoint);
        }
        return byKind.values();
    }

    /** Automata beyond this search's own are those that a text must not match. */
    private boolean findsNone(List<Automaton> all, Collection<Integer> letters) {
        Prefix empty = new Prefix(all.stream().map(Automaton::start).toList(), 0, false);
        Set<Prefix> seen = new HashSet<>(List.of(empty));
        Deque<Prefix> open = new ArrayDeque<>(seen);
        for (int steps = 0; !open.isEmpty(); steps += letters.size()) {
            Prefix prefix = open.poll();
            if (steps > MOST_STEPS || passes(prefix)) {
                return false;
            }
            for (int letter : letters) {
                Prefix longer = extend(all, prefix, letter);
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
                && IntStream.range(0, text.states().size())
                        .allMatch(i -> text.states().get(i).isAccepting() == (i < automata.size()));
    }

    private @Nullable Prefix extend(List<Automaton> all, Prefix prefix, int letter) {
        boolean space = trimmed && Words.isSpace(letter);
        if (prefix.length() == max || (space && prefix.length() == 0)) {
            return null;
        }
        List<Automaton.State> states = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            states.add(all.get(i).step(prefix.states().get(i), letter));
        }
        int length = max == Integer.MAX_VALUE ? Math.min(prefix.length() + 1, Math.max(min, 1)) : prefix.length() + 1;
        return states.stream().limit(automata.size()).anyMatch(Automaton.State::isDead)
                ? null
                : new Prefix(states, length, space);
    }
}
