package dev.rowpact.internal.patterns;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A pattern that fixes what may stand at each position, such as {@code \d{4}[A-Z]+}. It accepts short ASCII text with
 * one independent look-up a character, where an automaton must wait for each step. What it does not accept may still match.
 *
 * @param positions for each ASCII character, a bit for each position where it may stand
 */
@SuppressWarnings("ArrayRecordComponent")
record Template(long[] positions, int shortest, int longest) {
    static final Template NONE = new Template(new long[0], 1, 0);
    private static final int ASCII = 128;

    /** The template of a pattern whose atoms the JDK accepts, or {@link #NONE}. Only its last part may vary in length. */
    static Template of(Regex regex) {
        List<Regex> parts = new ArrayList<>();
        flatten(regex, parts);
        int from = !parts.isEmpty() && parts.get(0) instanceof Regex.Anchor first && first.atStart() ? 1 : 0;
        int to = parts.size()
                - (parts.size() > from && parts.get(parts.size() - 1) instanceof Regex.Anchor last && !last.atStart()
                        ? 1
                        : 0);
        long[] positions = new long[ASCII];
        int shortest = 0;
        int longest = 0;
        for (Regex part : parts.subList(from, to)) {
            Regex.Repeat repeat = part instanceof Regex.Repeat given ? given : new Regex.Repeat(part, 1, 1);
            if (!(repeat.body() instanceof Regex.Atom atom)
                    || shortest < longest
                    || repeat.min() >= Long.SIZE - shortest) {
                return NONE;
            }
            int room = Long.SIZE - 1 - shortest;
            int most = repeat.max() == Regex.UNBOUNDED ? room : Math.min(room, repeat.max());
            allow(atom, ((1L << most) - 1) << shortest, positions);
            shortest += repeat.min();
            longest += most;
        }
        return new Template(positions, shortest, longest);
    }

    private static void flatten(Regex regex, List<Regex> parts) {
        if (regex instanceof Regex.Choice choice && choice.options().size() == 1) {
            flatten(choice.options().get(0), parts);
        } else if (regex instanceof Regex.Sequence sequence) {
            for (Regex part : sequence.parts()) {
                flatten(part, parts);
            }
        } else {
            parts.add(regex);
        }
    }

    private static void allow(Regex.Atom atom, long where, long[] positions) {
        Matcher matcher = Pattern.compile(atom.source(), atom.flags()).matcher("");
        for (char c = 0; c < ASCII; c++) {
            positions[c] |= matcher.reset(String.valueOf(c)).matches() ? where : 0;
        }
    }

    boolean accepts(String text) {
        if (text.length() < shortest || text.length() > longest) {
            return false;
        }
        // In generated code a fixed length is a constant, for which the JIT unrolls the whole loop.
        int length = shortest == longest ? shortest : text.length();
        for (int at = 0; at < length; at++) {
            char c = text.charAt(at);
            if (c >= positions.length || (positions[c] & (1L << at)) == 0) {
                return false;
            }
        }
        return true;
    }

    boolean accepts(byte[] bytes, int start, int end) {
        int length = end - start;
        if (length < shortest || length > longest) {
            return false;
        }
        long allowed = 1;
        int seen = 0;
        for (int at = 0; at < length; at++) {
            byte c = bytes[start + at];
            seen |= c;
            allowed &= positions[c & (ASCII - 1)] >>> at;
        }
        return allowed != 0 && seen >= 0;
    }
}
