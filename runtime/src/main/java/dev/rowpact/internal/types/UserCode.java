package dev.rowpact.internal.types;

import dev.rowpact.internal.text.Words;

/** Decides what becomes of something that a user's method threw. */
public final class UserCode {
    private UserCode() {}

    /** Lets through what says nothing about the row, such as a lack of memory. */
    public static void rethrowIfFatal(Throwable thrown) {
        if (thrown instanceof VirtualMachineError fatal && !(thrown instanceof StackOverflowError)) {
            throw fatal;
        }
        if (thrown instanceof InterruptedException) {
            Thread.currentThread().interrupt();
        }
    }

    public static String describe(Throwable thrown) {
        rethrowIfFatal(thrown);
        return Words.describe(thrown);
    }
}
