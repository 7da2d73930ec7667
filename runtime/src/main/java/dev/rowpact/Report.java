package dev.rowpact;

import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.report.JsonReport;
import dev.rowpact.internal.report.Outcome;
import dev.rowpact.internal.report.TextReport;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The result of checking one table. It is immutable. Its counts are exact, even where it dropped violations. */
public final class Report {
    private static final int LINES_IN_BRIEF = 20;

    private final Outcome outcome;
    private final Schema schema;

    Report(Outcome outcome, Schema schema) {
        this.outcome = outcome;
        this.schema = schema;
    }

    /** Whether every rule of severity error passed, on the rows that were checked: see {@link #isComplete}. */
    public boolean isValid() {
        return outcome.isValid();
    }

    /** Whether the run reached the end of the table. */
    public boolean isComplete() {
        return outcome.complete();
    }

    /** Whether some violations were counted but not kept. */
    public boolean isTruncated() {
        return outcome.isTruncated();
    }

    /** The contract's name. */
    public String contractName() {
        return outcome.contract();
    }

    /** The source's name, or null for records. */
    public @Nullable String source() {
        return outcome.source();
    }

    /** How many rows were checked. */
    public long rows() {
        return outcome.rows();
    }

    /** How many rows were rejected. A warning rejects no row, and a missing column rejects all. */
    public long invalidRows() {
        return outcome.invalidRows();
    }

    /** How many violations there were, with warnings and those that {@code mostly} tolerates. */
    public long violationCount() {
        return outcome.violationCount();
    }

    /** The violations that were kept: those of the whole table first, then by row, column and rule. */
    public List<Violation> violations() {
        return outcome.findings().stream().map(Violation::new).toList();
    }

    /**
     * The violations that were kept for one column.
     *
     * @throws IllegalArgumentException if the column is another contract's
     */
    public List<Violation> violations(Column<?, ?> column) {
        column.access.requireIn(schema);
        return outcome.findings().stream()
                .filter(finding -> column.name().equals(finding.rule().column())
                        || (finding.row() == 0 && column.name().equals(finding.column())))
                .map(Violation::new)
                .toList();
    }

    /** How each of the contract's rules fared, and each built-in rule that failed. */
    public List<RuleResult> rules() {
        return outcome.rules().stream().map(RuleResult::new).toList();
    }

    /** The different values, sorted, that a vocabulary did not know even as synonyms: the first 100,000, kept or not. */
    public List<String> unknownTerms(String vocabulary) {
        return outcome.unknownTerms().getOrDefault(vocabulary, List.of());
    }

    /** What reading forgave or guessed, and what the run left out. */
    public List<String> notes() {
        return outcome.notes();
    }

    /**
     * Returns this report if it is valid.
     *
     * @throws InvalidDataException if it is not
     */
    public Report orThrow() {
        if (!isValid()) {
            throw new InvalidDataException("the data breaks the contract " + contractName() + "\n" + this, this);
        }
        return this;
    }

    /** The report as the command line prints it. */
    public String toText() {
        return text(Long.MAX_VALUE);
    }

    /** Writes the report as the command line prints it, and leaves the writer open. */
    public void writeText(Writer out) throws IOException {
        TextReport.write(outcome, Long.MAX_VALUE, out);
    }

    /** The report as JSON. */
    public String toJson() {
        StringWriter out = new StringWriter();
        try {
            writeJson(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString();
    }

    /** Writes the report as JSON, and leaves the writer open. */
    public void writeJson(Writer out) throws IOException {
        JsonReport.write(outcome, out);
    }

    /** The first violations, the notes and the verdict. */
    @Override
    public String toString() {
        return text(LINES_IN_BRIEF).stripTrailing();
    }

    Outcome outcome() {
        return outcome;
    }

    private String text(long mostLines) {
        StringBuilder out = new StringBuilder();
        try {
            TextReport.write(outcome, mostLines, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString();
    }
}
