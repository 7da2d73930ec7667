package dev.rowpact.html;

import static dev.rowpact.html.Parcels.EVERYTHING;
import static dev.rowpact.html.Parcels.faulty;
import static dev.rowpact.html.Parcels.html;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowpact.browser.Browser;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

class InChromiumTest {
    private static final int DESKTOP = 1280;
    private static final int PHONE = 360;
    private static final String STRIPS = ".strip [role=rowheader]";
    private static Browser browser;

    /** Before each, so that each test is listed as skipped. */
    @BeforeEach
    void start() throws IOException {
        if (browser == null) {
            browser = Browser.start();
        }
    }

    @AfterEach
    void thePageMadeNoRequestAndLoggedNothing() {
        if (browser != null) {
            assertThat(browser.console()).isEmpty();
            assertThat(browser.otherRequests).isEmpty();
        }
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    private static void choose(String filter, String label) {
        browser.find(filter).findElement(By.xpath("option[.='" + label + "']")).click();
    }

    @Test
    void filtersNarrowEverySectionAndClearAgain() throws IOException {
        browser.open(html(faulty(EVERYTHING)), DESKTOP, true);

        choose("[name=column]", "country");
        assertThat(browser.shown(".problem h3")).containsExactly("country one of DE, FR");
        assertThat(browser.shown(STRIPS)).containsExactly("country");
        assertThat(browser.shown(".rules tbody th")).containsExactly("country");
        assertThat(browser.shown(".rows tbody th")).containsExactly("line 8", "line 301");
        assertThat(browser.shown(".column h3")).containsExactly("country String");

        browser.find(".filters button").click();
        assertThat(browser.shown(".listing tbody tr")).hasSize(33);

        choose("[name=rule]", "weight.type");
        assertThat(browser.shown(".listing td:first-child")).containsExactly("line 601");
        assertThat(browser.shown(".rows mark")).containsExactly("many");
        assertThat(browser.shown(".strip")).containsExactly("weight.type 1");

        choose("[name=column]", "route");
        assertThat(browser.shown("#r1-violations .no-match")).hasSize(1);
        assertThat(browser.shown(".rules tbody th")).containsExactly("route", "route");

        browser.find(".filters button").click();
        browser.find(".problem [data-pick]").click();
        assertThat(browser.shown(".listing tbody th")).hasSize(30).containsOnly("weight");
    }

    @Test
    void eachOfSeveralReportsHasItsOwnFilters() throws IOException {
        browser.open(html(faulty(EVERYTHING), faulty(EVERYTHING)), DESKTOP, true);

        choose("#r2 [name=column]", "country");

        assertThat(browser.shown("#r1 " + STRIPS)).containsExactly("weight", "country");
        assertThat(browser.shown("#r2 " + STRIPS)).containsExactly("country");
    }

    @Test
    void theHeatmapPlacesViolationsThatWereNotKept() throws IOException {
        browser.open(html(faulty(EVERYTHING.withKeep(1))), DESKTOP, true);

        assertThat(browser.shown(".strip")).containsExactly("weight 31", "country 2");
        assertThat(browser.each(".strip:first-child i:not(.h0)", "e.title"))
                .containsExactly("rows 97–112: 12", "rows 113–128: 16", "rows 129–144: 2", "rows 593–608: 1");
        assertThat(Set.copyOf(browser.each(".strip:first-child i", "getComputedStyle(e).backgroundColor")))
                .hasSize(3);
    }

    @Test
    void theHeatmapWorksByKeyboard() throws IOException {
        browser.open(html(faulty(EVERYTHING)), DESKTOP, true);

        browser.find(".heatmap [tabindex]").sendKeys(Keys.ARROW_RIGHT, Keys.ARROW_DOWN, Keys.HOME);
        assertThat(browser.shown(".readout")).containsExactly("country, rows 1–16: 1");

        browser.driver.switchTo().activeElement().sendKeys(Keys.ENTER);
        assertThat(browser.shown(STRIPS)).containsExactly("country");
    }

    @Test
    void hostileTextStaysTextInEveryPlace() throws IOException {
        String text =
                "\"'></title></option></svg><img src=/a onerror=alert(1)><script>alert(2)</script>[x](/b) *é😀* &lt;";
        String markdown =
                "**b** ![chart](/c.png) <img src=/d> [j](javascript:alert(3)) [d](data:text/html,x) [ok](https://example.invalid/)";
        browser.open(html(SavedReports.withTextEverywhere(text.replace("\"", "\\\""), markdown, 2, 2)), DESKTOP, true);

        assertThat(browser.driver.findElements(By.cssSelector("img, [onerror], main script, em")))
                .isEmpty();
        assertThat(browser.shown(".notes li, .rows mark, .coverage code, .listing code, .bars code"))
                .hasSize(13)
                .containsOnly(text);
        assertThat(browser.each("a[href]:not([href^='#'], [href=''])", "e.href"))
                .containsOnly("https://example.invalid/");
        assertThat(browser.shown("header .prose")).containsExactly("b chart <img src=/d> j d ok");
        assertThat(browser.shown("header .prose strong")).containsExactly("b");
    }

    @Test
    void thePolicyStopsARequestThatGotIntoThePage() throws IOException {
        browser.open(
                html(faulty(EVERYTHING))
                        .replace("<main>", "<main><img src=/e.png><script>document.title='ran'</script>"),
                DESKTOP,
                true);

        assertThat(browser.driver.getTitle()).isEqualTo("Invalid: parcels.csv");
        assertThat(browser.console()).isNotEmpty().allMatch(line -> line.contains("Content Security Policy"));
    }

    @Test
    void noPageIsWiderThanAPhone() throws IOException {
        StringWriter contract = new StringWriter();
        contract.write(ContractPage.render(ParcelContract.INSTANCE));

        for (String page : List.of(
                contract.toString(),
                html(faulty(EVERYTHING), SavedReports.withTextEverywhere("w".repeat(300), "w".repeat(300), 2, 2)))) {
            browser.open(page, PHONE, true);
            assertThat(browser.each("html, .card:not(.scrolls)", "e.scrollWidth - e.clientWidth"))
                    .containsOnly("0");
        }
    }

    @Test
    void withoutScriptsAllIsThereButTheFilters() throws IOException {
        browser.open(html(faulty(EVERYTHING)), DESKTOP, false);

        assertThat(browser.shown("select")).isEmpty();
        assertThat(browser.shown("h2"))
                .containsExactly(
                        "What to fix", "Where", "Rules", "Rejected rows", "Violations and warnings", "Columns");
        assertThat(browser.shown(STRIPS)).containsExactly("weight", "country");
        assertThat(browser.shown(".histogram")).hasSize(1);
    }
}
