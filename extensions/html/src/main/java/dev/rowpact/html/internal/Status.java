package dev.rowpact.html.internal;

import dev.rowpact.Report;
import dev.rowpact.RuleResult;
import dev.rowpact.annotations.Severity;
import java.util.Locale;

/** How a rule or a table fared, the worst first. Each has a word and a sign as well as a colour. */
public enum Status {
    UNREADABLE("bad"),
    INVALID("bad"),
    FAILED("bad"),
    INCOMPLETE("warn"),
    CORRECTED("eased"),
    TOLERATED("eased"),
    WARNING("warn"),
    SKIPPED("idle"),
    PASSED("good"),
    VALID("good");

    private final String tone;

    Status(String tone) {
        this.tone = tone;
    }

    /** A run that stopped early has not shown that the table is valid. */
    public static Status of(Report report) {
        if (!report.isValid()) {
            return INVALID;
        }
        return report.isComplete() ? VALID : INCOMPLETE;
    }

    static Status of(RuleResult result) {
        if (result.failed() == 0) {
            return result.skipped() ? SKIPPED : PASSED;
        }
        if (result.rule().severity() == Severity.WARNING) {
            return WARNING;
        }
        return result.passed() ? TOLERATED : FAILED;
    }

    /** The class in the style sheet. */
    public String tone() {
        return tone;
    }

    public String label() {
        return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
    }
}
