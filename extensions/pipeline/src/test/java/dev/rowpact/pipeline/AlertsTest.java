package dev.rowpact.pipeline;

import static dev.rowpact.pipeline.Site.BAD;
import static dev.rowpact.pipeline.Site.GOOD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import dev.rowpact.documents.DocumentException;
import dev.rowpact.pipeline.internal.storage.Storages;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

public class AlertsTest {
    @TempDir(factory = InMemory.class)
    Path folder;

    private Site site;
    private final List<Alert> heard = new CopyOnWriteArrayList<>();

    /** An action that a config can name. */
    public static final class Counting implements AlertAction {
        static final AtomicInteger SENT = new AtomicInteger();

        @Override
        public void send(Alert alert) {
            SENT.incrementAndGet();
        }
    }

    @BeforeEach
    void setUp() throws IOException {
        site = new Site(folder);
    }

    private static Landing landing(Path config, AlertAction action) {
        return Landing.of(config, LandingOptions.defaults().withAction("mine", action));
    }

    @Test
    void aFailureIsToldOnceWithItsReportsLocation() throws IOException {
        site.arrive("a.csv", GOOD);
        Landing landing = landing(site.moving("alerts: [{action: mine}]"), heard::add);
        landing.run();
        assertThat(heard).isEmpty();

        site.arrive("b.csv", BAD);
        landing.dryRun();
        assertThat(heard).isEmpty();
        String log = landing.run().files().get(1).log();
        landing.run();
        assertThat(heard)
                .singleElement()
                .extracting(Alert::text)
                .isEqualTo("Rowpact: 1 invalid file\n" + folder.resolve("land/b.csv")
                        + ": invalid, 1 violation in 1 row (n.between); see " + log);
    }

    @Test
    void aSavedCheckTellsOfEveryRunOnRequest() throws IOException {
        site.arrive("a.csv", GOOD);
        Landing check =
                landing(site.config("tables: {a: {META}}", "alerts: [{action: mine, when: always}]"), heard::add);
        check.run();
        site.arrive("a2.csv", BAD);
        check.run();
        assertThat(heard)
                .extracting(Alert::title, Alert::isValid)
                .containsExactly(
                        tuple("Rowpact: 1 valid file", true), tuple("Rowpact: 1 invalid file, 1 valid file", false));
    }

    @Test
    void manyFilesMakeOneShortAlertWithoutTheirCells() throws IOException {
        for (int i = 0; i < 30; i++) {
            site.arrive("a" + "x".repeat(100) + i + ".csv", "n\n4111111111111111\n");
        }
        site.arrive("a.json", "[{\"n\": secret4111}]");
        site.arrive("a.csv", "secret\n1\n");
        landing(site.moving("alerts: [{action: mine}]"), heard::add).run();
        assertThat(heard)
                .singleElement()
                .extracting(Alert::text)
                .asString()
                .startsWith("Rowpact: 32 invalid files\n")
                .hasSizeLessThan(3000)
                .endsWith(" more; see " + folder.resolve("log/tables"))
                .doesNotContain("secret");
        // Paths have random digits, which could be taken for a cell's.
        assertThat(heard.get(0).text().replaceAll(Pattern.quote(folder.toString()) + "\\S*", ""))
                .doesNotContain("41111");
    }

    @Test
    void anAlertThatWasNotSentIsReportedAndGoesOutInTheNextRun() throws IOException {
        site.arrive("a.csv", GOOD);
        Path config = site.moving(
                "remove-tables-on-pass: true",
                "alerts: [{action: mine, when: always, attempts: 2}, {action: '" + Counting.class.getName()
                        + "', when: always}]");
        Counting.SENT.set(0);
        LandingResult first = landing(config, alert -> {
                    heard.add(alert);
                    throw new IllegalStateException("down");
                })
                .run();
        assertThat(first.hasErrors()).isTrue();
        assertThat(first.toString())
                .contains(
                        "error: the alert to action mine was not sent, and the next run tries again: IllegalStateException: down");
        assertThat(site.names("land")).isEmpty();

        assertThat(landing(config, heard::add).run().hasErrors()).isFalse();
        landing(config, heard::add).run();
        assertThat(heard)
                .extracting(Alert::id)
                .hasSize(3)
                .containsOnly(heard.get(0).id());
        assertThat(Counting.SENT).hasValue(1);
    }

    @Test
    void anActionThatHangsIsGivenUp() throws IOException {
        site.arrive("a.csv", BAD);
        CompletableFuture<Boolean> never = new CompletableFuture<>();
        LandingResult result = landing(
                        site.moving("alerts: [{action: mine, attempts: 1, timeout-seconds: 0.05}]"),
                        alert -> never.join())
                .run();
        never.complete(true);
        assertThat(result.unsentAlerts()).singleElement().asString().endsWith("no answer within 50 ms");
    }

    @Test
    void aRunThatStopsIsToldOfOnceUntilItHasRecovered() throws IOException {
        Landing landing = landing(
                site.moving("fail-no-files: true", "remove-tables-on-pass: true", "alerts: [{action: mine}]"),
                heard::add);
        assertThatThrownBy(landing::run).isInstanceOf(LandingException.class);
        assertThatThrownBy(landing::run).isInstanceOf(LandingException.class);
        assertThat(heard).singleElement().asString().startsWith("Rowpact: 1 problem\nthere are no files in ");

        site.arrive("a.csv", GOOD);
        landing.run();
        assertThatThrownBy(landing::run).isInstanceOf(LandingException.class);
        assertThat(heard).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void noKillOrFaultLosesAnAlert(boolean kills) throws IOException {
        AtomicInteger steps = new AtomicInteger(Integer.MAX_VALUE);
        int at = 0;
        for (; steps.get() >= at; at++) {
            Site one = new Site(folder.resolve("s" + at));
            one.arrive("a.csv", GOOD);
            Path config = one.moving("remove-tables-on-pass: true", "alerts: [{action: mine, when: always}]");
            int fatal = at;
            steps.set(0);
            heard.clear();
            Watched.Hook hook = step -> {
                int now = steps.getAndIncrement();
                if (kills && now >= fatal) {
                    throw new VerifyError("killed");
                } else if (now == fatal) {
                    throw new IOException("the storage failed");
                }
            };
            Throwable thrown = catchThrowable(new Landing(
                    config,
                    LandingOptions.defaults().withAction("mine", heard::add),
                    base -> new Watched(Storages.open(base), hook))::run);
            if (thrown != null) {
                assertThat(thrown.getMessage()).containsAnyOf("killed", "the storage failed");
            }
            landing(config, heard::add).run();

            List<Alert> ofTheFile = heard.stream()
                    .filter(alert -> alert.text().contains("a.csv: valid"))
                    .toList();
            assertThat(ofTheFile).as("step " + at).isNotEmpty();
            if (kills) {
                assertThat(ofTheFile)
                        .as("step " + at)
                        .extracting(Alert::id)
                        .containsOnly(ofTheFile.get(0).id());
            }
        }
        assertThat(at).isGreaterThan(30);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aFileThatIsAnnouncedTwiceIsDealtWithOnce(boolean moves) throws IOException {
        String file = site.arrive("a.csv", BAD).toString();
        site.arrive("a.csv.old", BAD);
        String alerts = "alerts: [{action: mine}]";
        Landing landing = landing(moves ? site.moving(alerts) : site.config(alerts, "tables: {a: {META}}"), heard::add);
        landing.runFile(file);
        assertThat(landing.runFile(file).files())
                .extracting(LandedFile::state)
                .containsExactly(LandedFile.State.UNCHANGED);
        assertThat(site.names("log/tables")).hasSize(1);
        assertThat(site.contents("fail")).hasSize(moves ? 1 : 0);
        assertThat(heard).hasSize(1);

        site.arrive("a.csv", BAD + "11\n");
        landing.runFile(file);
        assertThat(heard).hasSize(2);
        assertThat(landing.runFile(file + ".gone").files()).isEmpty();
        assertThatThrownBy(() -> landing.runFile(folder + "/landing/a.csv")).hasMessageContaining("is not in");
    }

    @Test
    void oneFileIsNoBatch() throws IOException {
        String file = site.arrive("a.csv", GOOD).toString();
        assertThatThrownBy(() -> Landing.of(site.moving("all-must-pass: true")).runFile(file))
                .hasMessageContaining("need a whole batch");
    }

    @Test
    void wrongAlertsAreRefusedWithoutQuotingASecret() throws IOException {
        Path config = site.moving(
                "alerts:",
                "- webhook-env: https://127.0.0.1/s3cret",
                "- https://127.0.0.1/s3cret",
                "- webhook: https://127.0.0.1/s3cret",
                "- webhook-env: UNSET",
                "- webhook-env: ODD",
                "- {action: java.lang.String, when: sometimes, attempts: 0}");
        DocumentException refused = catchThrowableOfType(
                DocumentException.class,
                () -> Landing.of(config, LandingOptions.defaults().withEnvironment(Map.of("ODD", "s3cret"))));
        assertThat(refused.problems()).hasSize(9);
        assertThat(refused.getMessage())
                .contains("UNSET is not set", "ODD holds no http or https address", "implements AlertAction")
                .doesNotContain("s3cret");
    }

    @Test
    void aPlanThatIsRefusedIsToldOf() throws IOException {
        Landing landing =
                landing(site.moving("tables: {a: {required: true, META}}", "alerts: [{action: mine}]"), heard::add);

        assertThatThrownBy(() -> landing.plan(2)).isInstanceOf(LandingException.class);

        assertThat(heard).singleElement().asString().contains("the table a is required");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aFileThatBreaksTheRunIsToldOfAndTheOthersGoOn(boolean isTooBig) throws IOException {
        site.arrive("a.csv", GOOD);
        site.arrive("b.csv", GOOD);
        Watched.Hook hook = step -> {
            if (step.equals("before open a.csv") && isTooBig) {
                throw new OutOfMemoryError();
            } else if (step.equals("before open a.csv")) {
                throw new ArithmeticException("s3cret");
            }
        };

        LandingResult result = new Landing(
                        site.moving("alerts: [{action: mine}]"),
                        LandingOptions.defaults().withAction("mine", heard::add),
                        base -> new Watched(Storages.open(base), hook))
                .run();

        assertThat(result.files())
                .extracting(LandedFile::state)
                .containsExactly(LandedFile.State.ERROR, LandedFile.State.DELIVERED);
        assertThat(heard)
                .singleElement()
                .asString()
                .contains(isTooBig ? "a.csv: out of memory" : "a.csv: java.lang.ArithmeticException at ")
                .doesNotContain("s3cret");
    }
}
