package dev.rowpact.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowpact.Report;
import dev.rowpact.ValidationOptions;
import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class PageSizeTest {
    private static String wordsOfSmallPage(Report... reports) throws IOException {
        String html = Parcels.html(reports);
        assertThat(html.getBytes(UTF_8).length).isLessThan(5_000_000);
        return Parcels.words(html);
    }

    @Test
    void aMillionViolationsFitAndARareOneIsStillListed() throws IOException {
        Report report = Parcels.check(
                500_000,
                row -> "UK," + (row == 499_999 ? "many" : "99") + ",A,,",
                ValidationOptions.defaults().withKeepRows(20));

        assertThat(wordsOfSmallPage(report))
                .contains(
                        "This page lists 201 of 1,000,000", "line 500,000 weight type many", "among the first 10,000");
    }

    @Test
    void thousandsOfRulesAndColumnsFit() throws IOException {
        assertThat(wordsOfSmallPage(SavedReports.withTextEverywhere("x", "y", 3000, 1)))
                .contains("of 3,000 rules.", "of 3,000 columns.", "of 3,000 violated columns.", "192,000");
    }

    @Test
    void longTextThatEscapingMakesLongerFits() throws IOException {
        assertThat(wordsOfSmallPage(SavedReports.withTextEverywhere("&語".repeat(400), "\\\"".repeat(8100), 60, 4)))
                .contains("of 60 violated rules.", "&#8230;");
    }

    @Test
    void thousandsOfReportsFit() throws IOException {
        Report[] reports = new Report[5000];
        Arrays.fill(reports, Parcels.faulty(Parcels.EVERYTHING));

        assertThat(wordsOfSmallPage(reports))
                .contains("5,000 of 5,000 tables are invalid.", "of 5,000 verdicts.", "of 5,000 full reports.");
    }
}
