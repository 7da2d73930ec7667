package dev.rowpact.cli;

import dev.rowpact.Detail;
import dev.rowpact.Report;
import dev.rowpact.ReportWriter;
import dev.rowpact.ValidationOptions;
import dev.rowpact.documents.GxResults;
import dev.rowpact.html.HtmlReport;
import dev.rowpact.internal.files.OutputFile;
import dev.rowpact.internal.text.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The options that say how to write reports, and where. */
final class ReportOptions {
    private static final int ROWS_IN_HTML = 20;

    enum Format {
        TEXT,
        JSON,
        JUNIT,
        CSV,
        HTML,
        GX
    }

    enum Color {
        AUTO,
        ALWAYS,
        NEVER
    }

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text, json, junit, csv, html or gx (default: by the output's extension, else text).")
    private @Nullable Format format;

    @CommandLine.Mixin
    private Destination destination = new Destination();

    @Option(
            names = "--detail",
            paramLabel = "LEVEL",
            description = "verdict, counts, summary or full. In text, full lists every violation and rule.")
    private @Nullable Detail detail;

    @Option(names = "--rules", description = "In text, list every rule with its settings and meta.")
    private boolean everyRule;

    @Option(
            names = "--color",
            paramLabel = "WHEN",
            description = "always, never, or auto: on a terminal, unless NO_COLOR is set.")
    private Color color = Color.AUTO;

    /** What a run gathers for this format, unless it is told otherwise. */
    ValidationOptions runDefaults() {
        if (format() == Format.GX && detail == Detail.FULL) {
            return ValidationOptions.defaults().withKeepAll();
        }
        return format() == Format.HTML
                ? ValidationOptions.defaults().withStatistics(true).withKeepRows(ROWS_IN_HTML)
                : ValidationOptions.defaults();
    }

    @Nullable
    Path file() {
        return destination.file();
    }

    private Format format() {
        Path file = destination.file();
        if (format != null || file == null) {
            return format != null ? format : Format.TEXT;
        }
        return switch (OutputFile.formatOf(file)) {
            case "txt", "log" -> Format.TEXT;
            case "json" -> Format.JSON;
            case "xml" -> Format.JUNIT;
            case "csv" -> Format.CSV;
            case "html", "htm" -> Format.HTML;
            default ->
                throw new IllegalArgumentException(
                        "the name " + file
                                + " does not say which format to write; end it in .txt, .json, .xml, .csv or .html, or give --format");
        };
    }

    /** Refuses what cannot work, before any work is done. */
    void check(Collection<Path> inputs, Collection<Path> otherOutputs) {
        destination.requireFree(inputs, otherOutputs);
        if (format() == Format.CSV && detail != null && detail != Detail.FULL) {
            throw new IllegalArgumentException("CSV has a row for each violation, which only --detail full has");
        }
    }

    /** Returns the exit status of the reports' verdict. A run that was told to keep every violation lists them all. */
    int write(List<Report> reports, boolean keptAll, Console console) throws IOException {
        // Great Expectations' levels are not ours, so its writer takes whole reports.
        List<Report> shown = detail == null || format() == Format.GX ? reports : withDetail(reports, detail);
        ReportWriter writer = writer(keptAll, console.terminal());
        destination.write(console, out -> writer.write(shown, out));
        if (format() == Format.CSV) {
            reports.forEach(report -> remarkOnGaps(report, console));
        }
        if (destination.file() != null && console.terminal().onErrors()) {
            ReportWriter.text()
                    .withColor(isColored(console.terminal().allowsColor()))
                    .write(withDetail(reports, Detail.VERDICT), console.err());
        }
        return reports.stream().allMatch(Report::isValid) ? Main.VALID : Main.VIOLATED;
    }

    private static List<Report> withDetail(List<Report> reports, Detail level) {
        return reports.stream().map(report -> report.withDetail(level)).toList();
    }

    private ReportWriter writer(boolean keptAll, Terminal terminal) {
        return switch (format()) {
            case TEXT ->
                ReportWriter.text()
                        .withColor(
                                isColored(destination.file() == null && terminal.onOutput() && terminal.allowsColor()))
                        .withEveryViolation(keptAll || detail == Detail.FULL)
                        .withEveryRule(everyRule || detail == Detail.FULL);
            case JSON -> ReportWriter.json();
            case JUNIT -> ReportWriter.junit();
            case CSV -> ReportWriter.csv();
            case HTML -> HtmlReport.writer();
            case GX -> detail == null ? GxResults.writer() : GxResults.writer(detail);
        };
    }

    private boolean isColored(boolean byDefault) {
        return color == Color.AUTO ? byDefault : color == Color.ALWAYS;
    }

    /** CSV has no place to say what it lacks. */
    private static void remarkOnGaps(Report report, Console console) {
        String source = Objects.requireNonNullElse(report.source(), report.contractName());
        if (report.isTruncated()) {
            console.remark(source + ": the CSV has "
                    + Words.number(report.violations().size()) + " of "
                    + Words.count(report.violationCount(), "violation") + "; validate --keep all keeps every one");
        }
        if (!report.isComplete()) {
            console.remark(
                    source + ": stopped after " + Words.count(report.rows(), "row") + "; the rest were not checked");
        }
    }
}
