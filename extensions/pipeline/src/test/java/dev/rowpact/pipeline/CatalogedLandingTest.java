package dev.rowpact.pipeline;

import static dev.rowpact.pipeline.Site.BAD;
import static dev.rowpact.pipeline.Site.GOOD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowpact.pipeline.internal.storage.Storages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CatalogedLandingTest {
    @TempDir(factory = InMemory.class)
    Path folder;

    private static LandingOptions recording(Site site) {
        return LandingOptions.defaults().withCatalog(site.root.resolve("runs.db"));
    }

    private static List<String> runs(Site site) throws SQLException {
        List<String> runs = new ArrayList<>();
        try (Connection catalog = DriverManager.getConnection("jdbc:sqlite:" + site.root.resolve("runs.db"));
                Statement query = catalog.createStatement();
                ResultSet found =
                        query.executeQuery("select dataset || ' ' || name || ' ' || verdict from runs order by 1")) {
            while (found.next()) {
                runs.add(found.getString(1));
            }
        }
        return runs;
    }

    @ParameterizedTest
    @ValueSource(strings = {"after create a/", "after create tables/", "done"})
    void aKilledRunIsRecordedOnce(String moment) throws IOException, SQLException {
        Site site = new Site(folder);
        site.arrive("a.csv", GOOD);
        site.arrive("b.csv", "");
        Path config = site.moving("remove-tables-on-pass: true");
        AtomicBoolean dead = new AtomicBoolean();
        Watched.Hook hook = step -> {
            if (dead.get() || step.startsWith(moment) || (step.startsWith("before create") && step.endsWith(moment))) {
                dead.set(true);
                throw new VerifyError("killed");
            }
        };
        // One run has no catalog, and so leaves verdicts without statistics.
        LandingOptions first = moment.endsWith("a/") ? LandingOptions.defaults() : recording(site);
        assertThatThrownBy(new Landing(config, first, base -> new Watched(Storages.open(base), hook))::run)
                .hasMessage("killed");
        Landing.of(config, recording(site)).run();
        Landing.of(config, recording(site)).run();
        assertThat(runs(site)).containsExactly("a a.csv valid", "b b.csv unreadable");
    }

    @Test
    void theCollectorRecordsWhatWorkersFound() throws IOException, SQLException {
        Site site = new Site(folder);
        site.arrive("a.csv", BAD);
        Path config = site.moving();
        Landing.of(config, recording(site)).dryRun();
        Landing.of(config).plan(1);
        Landing.of(config).runPart(0);
        assertThat(folder.resolve("runs.db")).doesNotExist();
        Landing.of(config, recording(site)).collect();
        assertThat(runs(site)).containsExactly("a a.csv invalid");
    }

    @Test
    void driftIsNotedAndToldOf() throws IOException {
        Site site = new Site(folder);
        List<Alert> heard = new ArrayList<>();
        Landing check = Landing.of(
                site.config("tables: {a: {META}}", "alerts: [{action: mine, when: always}]"),
                recording(site).withAction("mine", heard::add));
        site.arrive("a.csv", GOOD);
        for (int run = 0; run < 10; run++) {
            assertThat(check.run().notes()).isEmpty();
        }
        site.arrive("a.csv", GOOD + "1\n".repeat(499));
        assertThat(check.run().notes()).singleElement().asString().contains("a.csv: ", "500");
        assertThat(heard.get(10).text()).containsPattern("in 500 rows; .*500.*; see ");
    }

    @Test
    void aCatalogThatCannotBeUsedStopsTheRunBeforeAnythingMoves() throws IOException {
        Site site = new Site(folder);
        site.arrive("a.csv", GOOD);
        Files.writeString(folder.resolve("runs.db"), "someone's notes, which are no database");
        assertThatThrownBy(Landing.of(site.moving(), recording(site))::run).hasMessageContaining("runs.db");
        assertThat(site.names("pass")).isEmpty();
    }
}
