package dev.rowpact.internal.checks;

import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.text.Words;

/** Checks and words bounds on a count, such as a length. */
public final class Counts {
    private Counts() {}

    /** The count is unbounded above when {@code max} is {@code none}. */
    public static void check(long min, long max, long none) throws DefinitionException {
        if (min < 0 || max < 0) {
            throw new DefinitionException("has a negative bound, " + Math.min(min, max));
        }
        if (min > max) {
            throw DefinitionException.impossible("has min " + min + " above max " + max);
        }
        if (min == 0 && max == none) {
            throw new DefinitionException("has no bound; give min or max");
        }
    }

    public static String describe(long min, long max, long none, String noun) {
        if (max == none) {
            return "at least " + Words.count(min, noun);
        }
        return (min == max ? "exactly " : min == 0 ? "at most " : Words.number(min) + " to ") + Words.count(max, noun);
    }

    public static String complaint(long count, long min, long max, String noun) {
        return "has " + Words.count(count, noun)
                + (count > max ? ", more than " + Words.number(max) : ", fewer than " + Words.number(min));
    }
}
