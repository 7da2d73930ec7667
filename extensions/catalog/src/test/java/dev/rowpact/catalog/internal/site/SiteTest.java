package dev.rowpact.catalog.internal.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowpact.ValidationOptions;
import dev.rowpact.browser.Browser;
import dev.rowpact.catalog.Catalog;
import dev.rowpact.catalog.RunFindings;
import dev.rowpact.catalog.RunRecorder;
import dev.rowpact.catalog.SaleContract;
import dev.rowpact.catalog.Sales;
import dev.rowpact.catalog.internal.store.Database;
import dev.rowpact.catalog.internal.store.RunReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

class SiteTest {
    private static final String HOSTILE =
            "../\"'></title></svg><img src=/a onerror=alert(1)><script>alert(2)</script> é😀";

    @TempDir
    static Path folder;

    private static Path index;
    private static Browser browser;

    @BeforeAll
    static void writeSite() {
        try (Catalog catalog = Catalog.open(folder.resolve("runs.db"))) {
            for (int rows : new int[] {100, 100, 100, 200, 50}) {
                String csv = Sales.csv(rows, 0, 50) + (rows == 50 ? "south,-1\n" : "");
                catalog.record(
                        SaleContract.INSTANCE,
                        Sales.run(csv),
                        Sales.entry("daily").withLabels(Map.of("region", "east")));
            }
            RunFindings usual = Sales.run(Sales.csv(100, 0, 50));
            for (int run = 0; run < 205; run++) {
                catalog.record(
                        SaleContract.INSTANCE,
                        run == 150 ? Sales.run(Sales.csv(400, 0, 2000)) : usual,
                        Sales.entry("hourly"));
            }
            RunFindings odd =
                    Sales.run("shop,amount," + "w".repeat(300) + "\n\"" + HOSTILE.replace("\"", "\"\"") + "\",1,2\n");
            catalog.record(
                    SaleContract.INSTANCE,
                    odd,
                    Sales.entry(HOSTILE).withLabels(Map.of(HOSTILE, HOSTILE)).withReport(HOSTILE));
            catalog.record(
                    SaleContract.INSTANCE,
                    RunRecorder.of(SaleContract.INSTANCE, ValidationOptions.defaults())
                            .finishUnreadable(HOSTILE),
                    Sales.entry(HOSTILE));
        }
        index = write("runs.db", folder.resolve("site"));
    }

    private static Path write(String catalog, Path site) {
        try (Database database = Database.open(folder.resolve(catalog))) {
            return Site.write(new RunReader(database), site);
        }
    }

    private static void open(String page, int width) throws IOException {
        browser = browser != null ? browser : Browser.start();
        browser.open(index.resolveSibling(page), width);
    }

    private static List<Path> pagesIn(Path site) throws IOException {
        try (Stream<Path> files = Files.list(site)) {
            return files.filter(file -> file.toString().endsWith(".html")).toList();
        }
    }

    private static void follow(String text) {
        browser.driver.findElement(By.linkText(text)).sendKeys(Keys.ENTER);
    }

    @AfterEach
    void noPageMadeARequestOrLoggedAnything() {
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

    @Test
    void everyLinkLeadsSomewhereAndEveryRunIsThereOnce() throws IOException {
        List<String> runs = new ArrayList<>();
        for (Path page : pagesIn(index.getParent())) {
            String html = Files.readString(page);
            Pattern.compile("id=\"run-\\d+").matcher(html).results().forEach(id -> runs.add(id.group()));
            for (Matcher link = Pattern.compile("<a href=\"([^\"#]+)#?([^\"]*)").matcher(html); link.find(); ) {
                assertThat(Files.readString(index.resolveSibling(link.group(1))))
                        .contains(link.group(2).isEmpty() ? "<h1>" : "id=\"" + link.group(2) + '"');
            }
        }
        assertThat(runs).hasSize(212).doesNotHaveDuplicates();
    }

    @Test
    void replacesItsOwnPagesAndNoOthers(@TempDir Path site) throws IOException {
        Path mine = Files.writeString(site.resolve("index.html"), "mine");
        assertThatThrownBy(() -> write("runs.db", site)).hasMessageContaining("choose another folder");
        Path kept = Files.move(mine, site.resolve("mine.html"));
        write("runs.db", site);

        assertThat(write("empty.db", site)).content().contains("No run has been recorded yet.");
        assertThat(pagesIn(site)).containsExactlyInAnyOrder(kept, site.resolve("index.html"));
    }

    @Test
    void theKeyboardLeadsFromTheIndexToARunAndItsContract() throws IOException {
        open("index.html", 1280);
        assertThat(browser.shown(".totals dd")).containsExactly("3", "1", "212", "209", "3");
        new Actions(browser.driver).sendKeys(Keys.TAB, Keys.TAB, Keys.TAB).perform();
        assertThat(browser.driver.switchTo().activeElement().getText()).isEqualTo("daily");

        follow("daily");
        assertThat(browser.shown(".verdict")).containsExactly("InvalidLast run, of sales.csv: 1 violation in 51 rows");
        follow("sales.csv");
        assertThat(browser.shown(".run .demands li"))
                .containsExactly("Failed amount.between 1 violation, 51 checked", "Skipped till.one-of");
        assertThat(browser.shown(".run td code")).containsExactly("north", "south");
        browser.find(".run:last-child summary").sendKeys(Keys.ENTER);
        assertThat(browser.shown(".run > div")).hasSize(2);

        follow("Sale 1.2");
        assertThat(browser.shown(".entries tbody th")).containsExactly("shop", "amount", "buyer", "till");
        assertThat(browser.shown("header strong")).containsExactly("shops");
        assertThat(browser.shown(".entries .demands li")).contains("between 0 and 1000");
    }

    @Test
    void chartsDrawEachRunAndMarkDriftWithoutColour() throws IOException {
        open(SiteFolder.datasetPage("daily"), 1280);

        assertThat(browser.each("#trends svg", "e.ariaLabel"))
                .first()
                .isEqualTo("Rows: from 51 to 200, last 51, with drift in 2 runs");
        assertThat(browser.each("#trends .line", "e.getAttribute('d')"))
                .first()
                .isEqualTo("M0 50L25 50L50 50L75 0L100 74.5");
        assertThat(browser.each("#trends .drift", "e.getAttribute('d') + ' ' + getComputedStyle(e).strokeDasharray"))
                .first()
                .isEqualTo("M75 -6V106M100 -6V106 3px, 3px");
        assertThat(browser.each(".badge", "e.textContent + getComputedStyle(e, '::before').content"))
                .containsOnly("Valid\"✓\"", "Invalid\"✕\"", "Drift\"!\"");
    }

    @Test
    void manyRunsShareAPointAndAnOddOneStillShows() throws IOException {
        open(SiteFolder.datasetPage("hourly"), 1280);

        // Run 150 from 0 is in the 51st of 69 points of three runs.
        assertThat(browser.each("#trends .range", "e.getAttribute('d')"))
                .first()
                .isEqualTo("M73.53 75V0");
        assertThat(browser.shown("#trends .scale span")).endsWith("33.3%", "0%");
        browser.find(".pages a").sendKeys(Keys.ENTER);
        assertThat(browser.shown("h1")).containsExactly("Runs 201 to 205 of 205");
        follow("Older runs");
        assertThat(browser.shown("summary")).hasSize(100);
    }

    @Test
    void usersTextStaysTextAndNoPageIsWiderThanAPhone() throws IOException {
        for (String page : List.of(
                "index.html", "contract-1.html", SiteFolder.datasetPage(HOSTILE), SiteFolder.runsPage(HOSTILE, 0))) {
            open(page, 360);
            browser.driver
                    .findElements(By.cssSelector(".run summary"))
                    .forEach(summary -> summary.sendKeys(Keys.ENTER));

            assertThat(browser.driver.findElements(By.cssSelector("img, [onerror], main script")))
                    .isEmpty();
            assertThat(browser.shown("main").get(0)).contains(HOSTILE);
            assertThat(browser.each("html, .card", "e.scrollWidth - e.clientWidth"))
                    .as(page)
                    .containsOnly("0");
        }
    }
}
