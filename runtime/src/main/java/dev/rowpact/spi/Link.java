package dev.rowpact.spi;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** One comparison between two neighbours in a chain. Only the runtime implements this. */
public interface Link {
    /** What a link, or a chain of them, comes to for one row. */
    enum Outcome {
        /** A side was null. */
        SKIPPED,
        /** The comparison is true. */
        HOLDS,
        /** The comparison is false. */
        FAILS;

        /** The outcome of both: a chain fails if any link does, and is skipped if all are. */
        public Outcome and(Outcome other) {
            return this == FAILS || other == SKIPPED ? this : other;
        }
    }

    /** Compares two integers. */
    Outcome judge(long a, long b);

    /** Compares two doubles, or two floats. */
    Outcome judge(double a, double b);

    /** Compares two dates. */
    Outcome judge(@Nullable LocalDate a, @Nullable LocalDate b);

    /** Compares values of the two sides' types. */
    Outcome judge(@Nullable Object a, @Nullable Object b);
}
