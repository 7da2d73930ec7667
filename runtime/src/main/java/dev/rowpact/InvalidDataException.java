package dev.rowpact;

import org.jspecify.annotations.Nullable;

/** Data broke its contract. The message lists the first violations, and the report has the rest. */
public final class InvalidDataException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient @Nullable Report report;

    InvalidDataException(String message, Report report) {
        super(message);
        this.report = report;
    }

    /**
     * The whole report.
     *
     * @throws IllegalStateException on a deserialized copy, which has only the message
     */
    public Report report() {
        if (report == null) {
            throw new IllegalStateException("a report is not serialized with its exception");
        }
        return report;
    }
}
