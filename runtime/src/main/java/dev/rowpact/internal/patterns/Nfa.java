package dev.rowpact.internal.patterns;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** A pattern as a graph whose nodes each take a code point, fork, or test for an end of the text. */
final class Nfa {
    static final int ACCEPT = 0;

    private static final int MOST_STEPS = 40_000;
    private static final int FORK = -1;
    private static final int AT_START = -2;
    private static final int AT_END = -3;

    /** The kind is an atom's number, or one of the negative constants. */
    private record Node(int kind, int next, int other) {}

    private final List<Node> nodes = new ArrayList<>(List.of(new Node(FORK, ACCEPT, ACCEPT)));
    private final Map<String, Integer> atomNumbers = new HashMap<>();
    private final List<Pattern> atoms = new ArrayList<>();
    private final int start;
    private int steps;

    Nfa(Regex regex) throws RegexParser.Unsupported {
        start = add(regex, ACCEPT);
    }

    BitSet initial() {
        BitSet first = new BitSet();
        first.set(start);
        return close(first, true, false);
    }

    /** The atoms that match a code point. */
    BitSet atomsOf(int codePoint) {
        BitSet matching = new BitSet();
        String text = Character.toString(codePoint);
        for (int atom = 0; atom < atoms.size(); atom++) {
            matching.set(atom, atoms.get(atom).matcher(text).matches());
        }
        return matching;
    }

    BitSet step(BitSet from, BitSet matchingAtoms) {
        BitSet to = new BitSet();
        for (int i = from.nextSetBit(0); i >= 0; i = from.nextSetBit(i + 1)) {
            Node node = nodes.get(i);
            if (node.kind() >= 0 && matchingAtoms.get(node.kind())) {
                to.set(node.next());
            }
        }
        return close(to, false, false);
    }

    boolean accepts(BitSet state, boolean atStart) {
        return close((BitSet) state.clone(), atStart, true).get(ACCEPT);
    }

    /** Adds all that can be reached without taking a code point. */
    private BitSet close(BitSet set, boolean atStart, boolean atEnd) {
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = set.nextSetBit(0); i >= 0; i = set.nextSetBit(i + 1)) {
            open.add(i);
        }
        while (!open.isEmpty()) {
            Node node = nodes.get(open.pop());
            if (node.kind() == FORK || (node.kind() == AT_START && atStart) || (node.kind() == AT_END && atEnd)) {
                for (int next : new int[] {node.next(), node.other()}) {
                    if (!set.get(next)) {
                        set.set(next);
                        open.add(next);
                    }
                }
            }
        }
        return set;
    }

    /** Adds the nodes for a part that goes on to {@code next}, and returns the first. */
    private int add(Regex regex, int next) throws RegexParser.Unsupported {
        if (++steps > MOST_STEPS) {
            throw new RegexParser.Unsupported();
        }
        if (regex instanceof Regex.Atom atom) {
            return node(numberOf(atom), next, next);
        }
        if (regex instanceof Regex.Anchor anchor) {
            return node(anchor.atStart() ? AT_START : AT_END, next, next);
        }
        if (regex instanceof Regex.Repeat repeat) {
            return addRepeat(repeat, next);
        }
        int first = next;
        if (regex instanceof Regex.Sequence sequence) {
            for (int i = sequence.parts().size() - 1; i >= 0; i--) {
                first = add(sequence.parts().get(i), first);
            }
            return first;
        }
        List<Regex> options = ((Regex.Choice) regex).options();
        for (int i = 0; i < options.size(); i++) {
            int option = add(options.get(i), next);
            first = i == 0 ? option : node(FORK, first, option);
        }
        return first;
    }

    private int addRepeat(Regex.Repeat repeat, int next) throws RegexParser.Unsupported {
        int first = next;
        if (repeat.max() == Regex.UNBOUNDED) {
            first = node(FORK, next, next);
            nodes.set(first, new Node(FORK, add(repeat.body(), first), next));
        }
        for (int i = repeat.min(); i < repeat.max(); i++) {
            first = node(FORK, add(repeat.body(), first), next);
        }
        for (int i = 0; i < repeat.min(); i++) {
            first = add(repeat.body(), first);
        }
        return first;
    }

    private int node(int kind, int next, int other) {
        nodes.add(new Node(kind, next, other));
        return nodes.size() - 1;
    }

    private int numberOf(Regex.Atom atom) throws RegexParser.Unsupported {
        Integer known = atomNumbers.putIfAbsent(atom.flags() + " " + atom.source(), atoms.size());
        if (known != null) {
            return known;
        }
        try {
            atoms.add(Pattern.compile(atom.source(), atom.flags()));
        } catch (PatternSyntaxException notAnAtom) {
            throw new RegexParser.Unsupported();
        }
        return atoms.size() - 1;
    }
}
