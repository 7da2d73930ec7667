package dev.rowpact.documents.internal.export;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/** A run of code points, with both ends included, from which a character class can be spelt out in any dialect. */
public record CodePoints(int first, int last) {
    private static final int MOST_RUNS = 32;

    /** The runs that a test accepts. */
    public static List<CodePoints> where(IntPredicate accepts) throws Inexpressible {
        List<CodePoints> runs = new ArrayList<>();
        for (int first = 0; first <= Character.MAX_CODE_POINT; first++) {
            int end = first;
            while (end <= Character.MAX_CODE_POINT && accepts.test(end)) {
                end++;
            }
            if (end > first) {
                if (runs.size() == MOST_RUNS) {
                    throw new Inexpressible("the pattern has a character class that is too large to spell out");
                }
                runs.add(new CodePoints(first, end - 1));
                first = end;
            }
        }
        return runs;
    }

    /** The run inside a class, given how the dialect writes one character there. */
    public String written(IntFunction<String> character) {
        return character.apply(first) + (last - first > 1 ? "-" : "") + (last > first ? character.apply(last) : "");
    }
}
