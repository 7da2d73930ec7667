package dev.rowpact.pipeline;

import static dev.rowpact.pipeline.Site.GOOD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowpact.pipeline.internal.storage.Folder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SingleFileTest {
    @Test
    void anotherFilesRemovalIsLeftToARunThatKnowsItsRecords(@TempDir(factory = InMemory.class) Path folder)
            throws IOException {
        Site site = new Site(folder);
        site.arriveBackdated("a.csv", GOOD);
        Landing.of(site.moving()).run();
        // What a run leaves if it is killed as the file goes out of sight.
        Path land = folder.resolve("land");
        Files.move(
                land.resolve("a.csv"),
                land.resolve(".rowpact-" + new Folder(land).version("a.csv") + "-0123abcd-a.csv"));
        Landing landing = Landing.of(site.moving("remove-tables-on-pass: true"));

        landing.runFile(site.location("land/b.csv"));
        site.arriveBackdated("a.csv", GOOD);
        landing.runFile(site.location("land/a.csv"));

        assertThat(site.contents("pass")).containsExactly(GOOD, GOOD);
        assertThat(site.names("land")).isEmpty();
    }
}
