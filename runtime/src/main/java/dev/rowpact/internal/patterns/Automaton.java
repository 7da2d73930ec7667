package dev.rowpact.internal.patterns;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A deterministic automaton, built as texts need its states, that matches in linear time. Past a cap on their number
 * states are worked out anew each time, which is slower and still linear. Any thread may use it.
 */
public final class Automaton {
    private static final int MOST_STATES = 2_000;
    private static final int ASCII = 128;
    private static final int LETTERS = 192;

    /** Its fields are final, so threads may race to remember it. */
    public static final class State {
        private final BitSet nodes;
        private final boolean accepting;
        private final @Nullable State[] next = new State[LETTERS];

        private State(BitSet nodes, boolean accepting) {
            this.nodes = nodes;
            this.accepting = accepting;
        }

        public boolean isAccepting() {
            return accepting;
        }

        public boolean isDead() {
            return nodes.isEmpty();
        }
    }

    private final Nfa nfa;
    private final State start;
    private final Map<BitSet, State> states = new ConcurrentHashMap<>();
    // Beyond ASCII, code points that match the same atoms share a letter. In the pages, 0 is "not yet known".
    private final byte[] @Nullable [] letterPages = new byte[(Character.MAX_CODE_POINT >> 8) + 1][];
    private final Map<BitSet, Integer> letters = new HashMap<>();

    Automaton(Nfa nfa) {
        this.nfa = nfa;
        BitSet initial = nfa.initial();
        this.start = new State(initial, nfa.accepts(initial, true));
    }

    public State start() {
        return start;
    }

    /** Something that is equal for two code points if the pattern cannot tell them apart. */
    public Object kindOf(int codePoint) {
        return nfa.atomsOf(codePoint);
    }

    public State step(State from, int codePoint) {
        int letter = codePoint < ASCII ? codePoint : letterOf(codePoint);
        State known = letter < LETTERS ? from.next[letter] : null;
        return known != null ? known : workOut(from, codePoint, letter);
    }

    boolean matches(String text) {
        State state = start;
        for (int at = 0; at < text.length(); ) {
            int codePoint = text.codePointAt(at);
            at += Character.charCount(codePoint);
            state = step(state, codePoint);
        }
        return state.accepting;
    }

    /** Matches valid UTF-8. */
    boolean matches(byte[] bytes, int from, int to) {
        State state = start;
        for (int at = from; at < to; at++) {
            int codePoint = bytes[at];
            if (codePoint < 0) {
                int following = codePoint < (byte) 0xE0 ? 1 : codePoint < (byte) 0xF0 ? 2 : 3;
                for (codePoint &= 0x3F >> following; following > 0; following--) {
                    codePoint = codePoint << 6 | (bytes[++at] & 0x3F);
                }
            }
            state = step(state, codePoint);
        }
        return state.accepting;
    }

    private State workOut(State from, int codePoint, int letter) {
        BitSet nodes = nfa.step(from.nodes, nfa.atomsOf(codePoint));
        State state = states.get(nodes);
        if (state == null) {
            state = new State(nodes, nfa.accepts(nodes, false));
            if (states.size() >= MOST_STATES) {
                return state;
            }
            state = Objects.requireNonNullElse(states.putIfAbsent(nodes, state), state);
        }
        if (letter < LETTERS) {
            from.next[letter] = state;
        }
        return state;
    }

    private int letterOf(int codePoint) {
        byte[] page = letterPages[codePoint >> 8];
        int letter = page == null ? 0 : page[codePoint & 0xFF] & 0xFF;
        return letter != 0 ? letter : assignLetter(codePoint);
    }

    private synchronized int assignLetter(int codePoint) {
        BitSet atoms = nfa.atomsOf(codePoint);
        int fresh = Math.min(LETTERS, ASCII + letters.size());
        int letter = Objects.requireNonNullElse(letters.putIfAbsent(atoms, fresh), fresh);
        byte[] page = letterPages[codePoint >> 8];
        if (page == null) {
            page = new byte[256];
            letterPages[codePoint >> 8] = page;
        }
        page[codePoint & 0xFF] = (byte) letter;
        return letter;
    }
}
