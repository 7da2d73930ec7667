package dev.rowpact;

import static java.util.stream.Collectors.joining;

import dev.rowpact.internal.expect.CallSites;
import dev.rowpact.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** One check that {@link Expectations} recorded. */
public final class Expectation {
    private final int number;
    private final String name;
    private final @Nullable String failure;
    private final @Nullable Throwable thrown;
    private final StackTraceElement place;

    Expectation(
            int number, String name, @Nullable String failure, @Nullable Throwable thrown, StackTraceElement place) {
        this.number = number;
        this.name = name;
        this.failure = failure;
        this.thrown = thrown;
        this.place = place;
    }

    /** Its position among the checks, counted from 1. */
    public int number() {
        return number;
    }

    /** Its message, its name or its line of source. */
    public String name() {
        return name;
    }

    /** Whether it passed. */
    public boolean passed() {
        return failure == null;
    }

    /** What was found instead, or an empty string if it passed or there is no more to say. */
    public String details() {
        return failure == null ? "" : failure;
    }

    /** What its code threw, if anything. */
    public @Nullable Throwable thrown() {
        return thrown;
    }

    /** The file, line and method that made the check. */
    public StackTraceElement place() {
        return place;
    }

    /** Its entry in the numbered list. */
    @Override
    public String toString() {
        String file = place.getFileName() == null || place.getLineNumber() < 0
                ? place.getClassName()
                : place.getFileName() + ":" + place.getLineNumber();
        return Words.printable(number + ". " + (passed() ? "passed" : "FAILED") + ": " + name + " (" + file + " in "
                        + CallSites.methodOf(place) + ")")
                + details().lines().map(line -> "\n   " + Words.printable(line)).collect(joining());
    }
}
