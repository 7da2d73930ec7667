package dev.rowpact.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowpact.ValidationOptions;
import dev.rowpact.pipeline.LandedFile;
import dev.rowpact.pipeline.Landing;
import dev.rowpact.pipeline.LandingOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A workbook that is read from a stream needs a temporary copy. To lack room for that is no fault of the data. */
class NoRoomTest extends Commands {
    private Path contract;
    private Path workbook;

    @BeforeEach
    void setUp() throws IOException {
        contract = write("n.yaml", "columns: [{name: n, type: int64}]");
        workbook = Files.write(
                write("land/a.xlsx", ""),
                Workbooks.ofRows("<row><c t='str'><v>n</v></c></row><row><c><v>1</v></c></row>"));
    }

    @Test
    void theFileStaysForTheNextRun() throws IOException {
        Path config = write(
                "config.yaml",
                "{land-base-path: $/land, pass-base-path: $/pass, fail-base-path: $/fail, log-base-path: $/log, tables: {a: {metadata: $/n.yaml}}}"
                        .replace("$", folder.toString()));
        ValidationOptions cramped = ValidationOptions.defaults()
                .withHiddenValues(true)
                .withTempFolder(Files.createDirectory(folder.resolve("temp")));
        Landing landing = Landing.of(config, LandingOptions.defaults().withValidation(cramped));
        Files.delete(folder.resolve("temp"));

        LandedFile first = landing.run().files().get(0);

        assertThat(first.state()).isEqualTo(LandedFile.State.ERROR);
        assertThat(first.summary()).startsWith("cannot write a temporary copy in ");
        assertThat(folder.resolve("fail")).doesNotExist();
        Files.createDirectory(folder.resolve("temp"));
        assertThat(landing.run().files().get(0).isValid()).isTrue();
    }

    @Test
    void aGoodWorkbookIsNeverRecordedAsUnreadable() {
        Path catalog = folder.resolve("runs.db");

        Result result = validate(contract, "--catalog", catalog, "--temp-folder", folder.resolve("none"), workbook);

        assertThat(result.err()).contains("cannot write a temporary copy in none");
        assertThat(run("history", "--catalog", catalog, "--format", "json").out())
                .contains("\"runs\"")
                .doesNotContain("a.xlsx");
    }
}
