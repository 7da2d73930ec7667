package dev.rowpact;

import dev.rowpact.annotations.Severity;
import dev.rowpact.internal.report.Finding;
import dev.rowpact.internal.report.TextReport;
import org.jspecify.annotations.Nullable;

/** One place where the data breaks a rule. */
public final class Violation {
    private final Finding finding;

    Violation(Finding finding) {
        this.finding = finding;
    }

    /** The data row, counted from 1, or null for a violation of the whole table. */
    public @Nullable Long row() {
        return finding.row() == 0 ? null : finding.row();
    }

    /** The line where the row starts, or null for a violation of the whole table and for data without lines. */
    public @Nullable Long line() {
        return finding.line() == 0 ? null : finding.line();
    }

    /** The column, the first one for a rule over several, or null for a violation of a whole row. */
    public @Nullable String column() {
        return finding.column();
    }

    /** The rule's name, such as {@code between} or {@code type}. */
    public String rule() {
        return finding.rule().name();
    }

    /** The rule's id, such as {@code quantity.between}. */
    public String ruleId() {
        return finding.rule().id();
    }

    /** Whether this rejects the row or only warns. */
    public Severity severity() {
        return finding.rule().severity();
    }

    /** The cell as it was written, a record's value as text, or null if there is neither. */
    public @Nullable String value() {
        return finding.value();
    }

    /** What is wrong. */
    public String message() {
        return finding.message();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Violation that && finding.equals(that.finding);
    }

    @Override
    public int hashCode() {
        return finding.hashCode();
    }

    @Override
    public String toString() {
        return TextReport.line(null, finding);
    }
}
