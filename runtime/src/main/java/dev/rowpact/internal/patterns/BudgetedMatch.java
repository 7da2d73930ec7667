package dev.rowpact.internal.patterns;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs the JDK's backtracking matcher on a text that counts how often it is read. */
final class BudgetedMatch implements CharSequence {
    enum Result {
        MATCH,
        NO_MATCH,
        GAVE_UP
    }

    private static final long BASE_STEPS = 200_000;
    private static final long STEPS_PER_CHAR = 200;

    private static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1;

        Exhausted() {
            super(null, null, false, false);
        }
    }

    private final String text;
    private long stepsLeft;

    private BudgetedMatch(String text) {
        this.text = text;
        this.stepsLeft = BASE_STEPS + STEPS_PER_CHAR * text.length();
    }

    static Result run(Pattern pattern, String text, boolean partial) {
        try {
            Matcher matcher = pattern.matcher(new BudgetedMatch(text));
            return (partial ? matcher.find() : matcher.matches()) ? Result.MATCH : Result.NO_MATCH;
        } catch (Exhausted | StackOverflowError e) {
            return Result.GAVE_UP;
        }
    }

    @Override
    public char charAt(int index) {
        if (--stepsLeft < 0) {
            throw new Exhausted();
        }
        return text.charAt(index);
    }

    @Override
    public int length() {
        return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return text.subSequence(start, end);
    }

    @Override
    public String toString() {
        return text;
    }
}
