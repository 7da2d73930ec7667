package dev.rowpact.html;

import static dev.rowpact.html.Parcels.EVERYTHING;
import static dev.rowpact.html.Parcels.GOOD;
import static dev.rowpact.html.Parcels.check;
import static dev.rowpact.html.Parcels.faulty;
import static dev.rowpact.html.Parcels.html;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowpact.Detail;
import dev.rowpact.Report;
import dev.rowpact.ValidationOptions;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HtmlReportTest {
    private static String words(Report... reports) throws IOException {
        return Parcels.words(html(reports));
    }

    @Test
    void itSaysWhatIsWrongWhereAndWhatToDoWithTheWorstFirst() throws IOException {
        assertThat(words(faulty(EVERYTHING)))
                .containsSubsequence(
                        "Invalid 33 of 640 rows (5.2%) are rejected.",
                        "30 4.7% of checked Failed weight between 1 and 30",
                        "line 102",
                        "within rows 97&#8211;144",
                        "They lie close together",
                        "country one of DE, FR",
                        "Ask the depot first.",
                        "Rules",
                        "30 of 639 95.3%");
    }

    @Test
    void aValidReportHasNothingToFixAndNamesWhatWasNotChecked() throws IOException {
        Report report = ParcelContract.INSTANCE.validate(
                Parcels.source("a.csv", Parcels.HEADER + ",colour", 3, row -> GOOD + ",red"));

        assertThat(words(report))
                .contains(
                        "Valid No violations in 3 rows. 1 rule did not run.",
                        "Skipped sent",
                        "rules check 4 of the data's 6 columns",
                        "Not checked: remark",
                        "Not in the contract: colour",
                        "Not in the data: sent")
                .doesNotContain("What to fix", "Rejected rows");
    }

    @Test
    void aRunThatStoppedEarlyIsNotCalledValid() throws IOException {
        assertThat(words(check(9, row -> GOOD, EVERYTHING.withRowLimit(4))))
                .contains("Incomplete", "The run stopped after 4 rows.")
                .doesNotContain("Valid ");
    }

    @Test
    void toleratedViolationsAndWarningsLeaveItValid() throws IOException {
        Report report = check(20, row -> GOOD.replace("A1", row == 1 ? "" : row < 4 ? "TOOLONG" : "A1"), EVERYTHING);

        assertThat(words(report))
                .contains(
                        "Valid 1 of 20 rows (5%) is rejected, which the contract tolerates.",
                        "Violations 1 Warnings 2", "Tolerated route not null 90% must pass", "Warning route")
                .doesNotContain("Failed");
    }

    @Test
    void warningsComeAfterViolationsHoweverManyTheyAre() throws IOException {
        Report report = check(9, row -> (row == 9 ? "UK" : "DE") + ",5,TOOLONG,,", EVERYTHING);

        assertThat(words(report))
                .containsSubsequence(
                        "by column and position",
                        "country 1 route 9",
                        "Violations and warnings",
                        "Message line 10 country",
                        "line 2 route");
    }

    @Test
    void aViolationOfTheTableHasNoPosition() throws IOException {
        assertThat(words(check(1, row -> GOOD, EVERYTHING)))
                .contains("Invalid 1 violation of the table as a whole.", "observed 1")
                .doesNotContain("by column and position");
    }

    @Test
    void oneFailureAmongManyRowsIsNeverRoundedAway() throws IOException {
        assertThat(words(
                        check(30_000, row -> row == 1 ? GOOD.replace("DE", "UK") : GOOD, ValidationOptions.defaults())))
                .contains("(&lt;0.01%)", "1 of 30,000 &gt;99.99%");
    }

    @Test
    void aSensitiveColumnShowsAsHidden() throws IOException {
        String html = html(check(3, row -> "DE,5,A1,secret" + row + ",ok", EVERYTHING));

        assertThat(html)
                .doesNotContain("secret")
                .contains("<mark class=\"bad\"><i class=\"void\">hidden</i>", "values hidden");
    }

    @Test
    void correctionsShowTheOldValueAndTheNew() throws IOException {
        String json = faulty(EVERYTHING).toJson().replaceFirst("\"correctionCount\": ?0", """
"correctionCount": 30, "corrections": [
{"row": 4, "line": 5, "column": "weight", "ruleId": "weight.between", "oldValue": "31", "newValue": "30"},
{"row": 5, "line": 6, "column": "recipient", "ruleId": "recipient.email", "oldValue": null, "newValue": null}]
""");

        assertThat(words(Report.fromJson(json)))
                .contains(
                        "judged after 30 corrections",
                        "line 5 weight 31 &#8594; 30 weight.between",
                        "line 6 recipient hidden",
                        "2 of 30 corrections");
    }

    @Test
    void eachLevelOfDetailShowsWhatItHasAndSaysWhatItLacks() throws IOException {
        Report report = faulty(EVERYTHING);

        assertThat(words(report.withDetail(Detail.VERDICT)))
                .contains("33 of 640 rows", "the verdict and the totals only")
                .doesNotContain("Rules", "Coverage");
        assertThat(words(report.withDetail(Detail.COUNTS)))
                .contains("counts and sample values", " 99 ", "by column and position")
                .doesNotContain("&#215;30", "line 102");
        assertThat(words(report.withDetail(Detail.SUMMARY)))
                .contains("is a summary", "99 &#215;30")
                .doesNotContain("line 102");
    }

    @Test
    void severalReportsStartWithTheirVerdictsAndTheInvalidOnes() throws IOException {
        assertThat(words(check(3, row -> GOOD, EVERYTHING), faulty(EVERYTHING)))
                .containsSubsequence(
                        "Invalid 1 of 2 tables is invalid.", "Invalid parcels.csv", "Valid parcels.csv", "What to fix");
        assertThatThrownBy(() -> html())
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessage("there is no report to write");
    }

    @Test
    void estimatesAreMarkedAndExactFiguresAreNot() throws IOException {
        assertThat(words(SavedReports.withTextEverywhere("x", "", 1, 1)))
                .contains("Distinct (estimate) &#8776; 60", "Commonest values (estimate)");
        assertThat(words(faulty(EVERYTHING))).contains("Distinct 31").doesNotContain("estimate");
    }

    @Test
    void charactersThatShowNothingOrTurnTextAreSpeltOut() throws IOException {
        assertThat(words(SavedReports.withTextEverywhere("a\\u202eb\\u0000c\\nd\\u200b", "", 1, 1)))
                .contains("a\\u202eb\\u0000c\\nd\\u200b")
                .doesNotContain("&#8238;", "\0");
    }

    @Test
    void deeplyNestedMarkdownStaysText() throws IOException {
        assertThat(html(
                        SavedReports.withTextEverywhere("x", ">".repeat(7000), 1, 1),
                        SavedReports.withTextEverywhere("x", "*".repeat(3900) + "a" + "*".repeat(3900), 1, 1)))
                .contains("&gt;&gt;&gt;", "***a***")
                .doesNotContain("<blockquote>");
    }

    @Test
    void aSavedReportGivesTheSameFile(@TempDir Path folder) throws IOException {
        Report report = faulty(EVERYTHING);

        HtmlReport.writer().save(Report.fromJson(report.toJson()), folder.resolve("report.html"));

        assertThat(folder.resolve("report.html")).hasContent(html(report));
    }
}
