package dev.rowpact;

import dev.rowpact.internal.calls.Modes;
import org.jspecify.annotations.Nullable;

/**
 * What the wrapper of a {@code @Validated} interface does about violations. A {@linkplain #run block} wins over a
 * {@linkplain CallOptions#withMode wrapper's own mode}, and that over the system property {@value #PROPERTY}.
 */
public enum CheckMode {
    /** Throws an {@link InvalidCallException}. This is the default. */
    THROW,
    /** Logs a warning and goes on. */
    WARN,
    /** Checks nothing. */
    SKIP;

    /** The system property, read whenever a wrapper is made: {@code throw}, {@code warn} or {@code skip}. */
    public static final String PROPERTY = "rowpact.checks";

    /** Code without a result. */
    @FunctionalInterface
    public interface Action<E extends Exception> {
        /** Runs the code. */
        void run() throws E;
    }

    /** Code with a result. */
    @FunctionalInterface
    public interface Computation<V extends @Nullable Object, E extends Exception> {
        /** Runs the code. */
        V call() throws E;
    }

    /** Runs a block in which this thread's calls, through any wrapper, have this mode. Blocks may be nested. */
    public <E extends Exception> void run(Action<E> block) throws E {
        call(() -> {
            block.run();
            return this;
        });
    }

    /** As {@link #run}, and returns the block's result. */
    public <V extends @Nullable Object, E extends Exception> V call(Computation<V, E> block) throws E {
        CheckMode outer = Modes.ofBlock();
        Modes.setOfBlock(this);
        try {
            return block.call();
        } finally {
            Modes.setOfBlock(outer);
        }
    }
}
