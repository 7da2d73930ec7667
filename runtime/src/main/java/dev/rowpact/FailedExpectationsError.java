package dev.rowpact;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Soft assertions failed. The message lists the first hundred, and what those threw is attached as suppressed. */
public final class FailedExpectationsError extends AssertionError {
    private static final long serialVersionUID = 1;

    private final transient @Nullable List<Expectation> failures;

    FailedExpectationsError(String message, List<Expectation> shown, List<Expectation> failures) {
        super(message);
        this.failures = failures;
        shown.stream().map(Expectation::thrown).filter(Objects::nonNull).forEach(this::addSuppressed);
    }

    /**
     * All the checks that failed.
     *
     * @throws IllegalStateException on a deserialized copy, which has only the message
     */
    public List<Expectation> failures() {
        if (failures == null) {
            throw new IllegalStateException("the failures are not serialized with their error");
        }
        return failures;
    }
}
