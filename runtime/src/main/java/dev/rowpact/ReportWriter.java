package dev.rowpact;

import dev.rowpact.internal.files.TextFiles;
import dev.rowpact.internal.report.CsvReport;
import dev.rowpact.internal.report.JUnitReport;
import dev.rowpact.internal.report.JsonReport;
import dev.rowpact.internal.report.TextStyle;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;

/**
 * A format for the reports of one or several tables. Those given here are immutable and thread-safe. To write less, pass
 * reports {@link Report#withDetail with less detail}.
 *
 * <pre>{@code
 * ReportWriter.junit().save(List.of(report), Path.of("target/orders.xml"));
 * }</pre>
 */
@FunctionalInterface
public interface ReportWriter {
    /** Text for a terminal, as the command line prints it. */
    static TextReportWriter text() {
        return new TextReportWriter(TextStyle.USUAL);
    }

    /** The JSON that {@link Report#loadAll} reads. */
    static ReportWriter json() {
        return (reports, out) -> JsonReport.writeAll(Outcomes.of(reports), out);
    }

    /** JUnit XML, with a suite for each report and a test case for each rule. */
    static ReportWriter junit() {
        return (reports, out) -> JUnitReport.writeAll(Outcomes.of(reports), out);
    }

    /** CSV, with a row for each violation that the reports kept: see {@link Report#isTruncated}. */
    static ReportWriter csv() {
        return (reports, out) -> CsvReport.writeAll(Outcomes.of(reports), out);
    }

    /**
     * Writes reports as one document, and leaves the writer open.
     *
     * @throws IllegalArgumentException if there are none
     */
    void write(List<Report> reports, Writer out) throws IOException;

    /** Writes one report, and leaves the writer open. */
    default void write(Report report, Writer out) throws IOException {
        write(List.of(report), out);
    }

    /** The reports as one document. */
    default String render(List<Report> reports) {
        StringWriter out = new StringWriter();
        try {
            write(reports, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString();
    }

    /** One report as a document. */
    default String render(Report report) {
        return render(List.of(report));
    }

    /**
     * Saves reports in UTF-8, gzipped if the name ends in {@code .gz}. The file appears whole or not at all.
     *
     * @throws UncheckedIOException if it cannot be written
     */
    default void save(List<Report> reports, Path file) {
        TextFiles.save(file, out -> write(reports, out));
    }

    /** Likewise saves one report. */
    default void save(Report report, Path file) {
        save(List.of(report), file);
    }
}
