package dev.rowpact;

import dev.rowpact.internal.calls.CallFindings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The arguments or the result of a {@code @Validated} interface's method broke their rules. */
public final class InvalidCallException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String method;
    private final boolean ofResult;
    private final long violationCount;
    private final transient @Nullable List<Violation> violations;

    InvalidCallException(CallFindings found) {
        super(found.message());
        this.method = found.method();
        this.ofResult = found.isOfResult();
        this.violationCount = found.count();
        this.violations = found.findings().stream().map(Violation::new).toList();
    }

    /** The interface and the method, such as {@code Pricing.quote}. */
    public String method() {
        return method;
    }

    /** Whether the implementation is at fault, by its result, and not the caller. */
    public boolean isOfResult() {
        return ofResult;
    }

    /** How many violations there were, kept or not. */
    public long violationCount() {
        return violationCount;
    }

    /**
     * The violations of all arguments, or of the result: the first 10,000 of each rule in each table. Each {@linkplain
     * Violation#column column} starts with the parameter's name or with {@code result}, as in {@code orders.quantity}.
     * Only records in a collection, table or stream have a {@linkplain Violation#row row}.
     *
     * @throws IllegalStateException on a deserialized copy, which has only the message
     */
    public List<Violation> violations() {
        if (violations == null) {
            throw new IllegalStateException("violations are not serialized with their exception");
        }
        return violations;
    }
}
