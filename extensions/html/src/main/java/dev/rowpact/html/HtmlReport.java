package dev.rowpact.html;

import dev.rowpact.Report;
import dev.rowpact.html.internal.Pages;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Writes reports as one HTML page that makes no request and stays under 5 MB. The page says what it leaves out, and its
 * counts are always of the whole run. It is ASCII, so it suits a writer of any usual encoding.
 *
 * <p>It shows what the reports hold: {@link dev.rowpact.ValidationOptions} has the options that add statistics and
 * rejected rows. Any number of threads may write pages at once.
 */
public final class HtmlReport {
    private HtmlReport() {}

    /** Writes one report, and leaves the writer open. */
    public static void write(Report report, Writer out) throws IOException {
        write(List.of(report), out);
    }

    /**
     * Writes several reports on one page, and leaves the writer open.
     *
     * @throws IllegalArgumentException if there is none
     */
    public static void write(List<Report> reports, Writer out) throws IOException {
        out.write(Pages.of(reports));
    }

    /** Writes one report to a file, replacing any that is there. */
    public static void write(Report report, Path file) throws IOException {
        write(List.of(report), file);
    }

    /**
     * Writes several reports to one file, replacing any that is there.
     *
     * @throws IllegalArgumentException if there is none
     */
    public static void write(List<Report> reports, Path file) throws IOException {
        Files.writeString(file, Pages.of(reports));
    }
}
