package dev.rowpact.html;

import dev.rowpact.ReportWriter;
import dev.rowpact.html.internal.Pages;

/**
 * Writes reports as one HTML page that makes no request and stays under 5 MB. The page says what it leaves out, and its
 * counts are always of the whole run. It is ASCII, so it suits a writer of any usual encoding.
 *
 * <p>It shows what the reports hold: {@link dev.rowpact.ValidationOptions} has the options that add statistics and
 * rejected rows. Any number of threads may write pages at once.
 */
public final class HtmlReport {
    private HtmlReport() {}

    /** The format, which is immutable. */
    public static ReportWriter writer() {
        return (reports, out) -> out.write(Pages.of(reports));
    }
}
