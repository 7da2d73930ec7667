package dev.rowpact;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.report.Bands;
import dev.rowpact.internal.report.Outcome;
import dev.rowpact.internal.report.ReportFiles;
import dev.rowpact.internal.report.TextReport;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The result of checking one table. It is immutable. Its counts are exact, even where it dropped violations. */
public final class Report {
    private static final int LINES_IN_BRIEF = 20;

    private final Outcome outcome;
    private final @Nullable Schema schema;

    /** A report that was loaded has no schema. */
    Report(Outcome outcome, @Nullable Schema schema) {
        this.outcome = outcome;
        this.schema = schema;
    }

    /**
     * Loads the report that a file holds as JSON.
     *
     * @throws SourceException if the file cannot be read, is of a newer format, or holds no report or several
     */
    public static Report load(Path file) {
        return new Report(ReportFiles.only(ReportFiles.load(file), file.toString()), null);
    }

    /**
     * Loads the one or several reports that a file holds as JSON.
     *
     * @throws SourceException if the file cannot be read, is of a newer format, or holds no report
     */
    public static List<Report> loadAll(Path file) {
        return ReportFiles.load(file).stream()
                .map(outcome -> new Report(outcome, null))
                .toList();
    }

    /**
     * Reads what {@link #toJson} gave.
     *
     * @throws SourceException if the text is of a newer format, or holds no report or several
     */
    public static Report fromJson(String json) {
        return new Report(
                ReportFiles.only(
                        ReportFiles.read(new ByteArrayInputStream(json.getBytes(UTF_8)), "the text"), "the text"),
                null);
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

    /** The contract's version, or an empty string. */
    public String contractVersion() {
        return outcome.subject().version();
    }

    /** The contract's description, or an empty string. */
    public String contractDescription() {
        return outcome.subject().description();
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

    /** How many of the violations were warnings. */
    public long warningCount() {
        return outcome.totals().warnings();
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
        requireOwn(column);
        return outcome.findings().stream()
                .filter(finding -> column.name().equals(finding.rule().column())
                        || (finding.row() == 0 && column.name().equals(finding.column())))
                .map(Violation::new)
                .toList();
    }

    /** How each of the contract's rules fared, and each built-in rule that failed. */
    public List<RuleResult> rules() {
        return outcome.describedRules().stream().map(RuleResult::new).toList();
    }

    /** The contract's columns, with their coverage and any statistics. */
    public List<ColumnResult> columns() {
        return outcome.subject().columns().stream().map(ColumnResult::new).toList();
    }

    /** The columns of the data that the contract does not name. */
    public List<String> extraColumns() {
        return outcome.subject().extraColumns();
    }

    /** The columns of the data in which any cell would have passed: text that no rule reads, and the extra columns. */
    public List<String> uncheckedColumns() {
        return outcome.subject().uncheckedColumns();
    }

    /** How many rows each of {@link RuleResult#failedByBand} stands for. The last band may have fewer. */
    public long rowsPerBand() {
        return Bands.width(rows());
    }

    /** The examples of rejected rows that {@link ValidationOptions#withKeepRows} asked for, in order. */
    public List<RejectedRow> rejectedRows() {
        return outcome.kept().rows().stream().map(RejectedRow::new).toList();
    }

    /** How many corrections the run made, kept or not. */
    public long correctionCount() {
        return outcome.totals().corrections();
    }

    /** The corrections that were kept, in order. */
    public List<Correction> corrections() {
        return outcome.kept().changes().stream().map(Correction::new).toList();
    }

    /** How much this report holds. That of a run is {@link Detail#FULL}. */
    public Detail detail() {
        return outcome.detail();
    }

    /** This report with no more than a level has. What it has dropped already does not come back. */
    public Report withDetail(Detail detail) {
        return new Report(outcome.at(detail), schema);
    }

    /** The different values, sorted, that a vocabulary did not know even as synonyms: the first 100,000, kept or not. */
    public List<String> unknownTerms(String vocabulary) {
        return outcome.kept().unknownTerms().getOrDefault(vocabulary, List.of());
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

    /** The report as the command line prints it. A {@link ReportWriter} has more choices and formats. */
    public String toText() {
        return text(Long.MAX_VALUE);
    }

    /** The report as JSON. */
    public String toJson() {
        return ReportWriter.json().render(this);
    }

    /**
     * Saves the report as JSON. The file appears whole or not at all.
     *
     * @throws UncheckedIOException if it cannot be written
     */
    public void save(Path file) {
        ReportWriter.json().save(this, file);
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

    private void requireOwn(Column<?, ?> column) {
        if (schema != null) {
            column.access.requireIn(schema);
        } else if (!column.access.schema().spec().name().equals(contractName())
                || (detail() != Detail.VERDICT
                        && columns().stream().noneMatch(own -> own.name().equals(column.name())))) {
            throw column.access.notIn(contractName());
        }
    }
}
