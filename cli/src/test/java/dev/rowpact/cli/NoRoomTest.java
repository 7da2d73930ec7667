package dev.rowpact.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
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

    private <R> R withoutRoom(Supplier<R> work) {
        String usual =
                System.setProperty("java.io.tmpdir", folder.resolve("none").toString());
        try {
            return work.get();
        } finally {
            System.setProperty("java.io.tmpdir", usual);
        }
    }

    @Test
    void theFileStaysForTheNextRun() throws IOException {
        Path config = write("config.yaml", """
                land-base-path: $/land
                pass-base-path: $/pass
                fail-base-path: $/fail
                log-base-path: $/log
                tables: {a: {metadata: $/n.yaml}}
                """.replace("$", folder.toString()));

        Result first = withoutRoom(() -> run("land", "--config", config, "--no-catalog", "--hide-values"));

        assertThat(first.out()).contains("land/a.xlsx: cannot write a temporary copy in none");
        assertThat(first.status()).isEqualTo(2);
        assertThat(folder.resolve("fail")).doesNotExist();
        assertThat(run("land", "--config", config, "--no-catalog").out()).contains("copied to pass/a/");
    }

    @Test
    void aGoodWorkbookIsNeverRecordedAsUnreadable() {
        Path catalog = folder.resolve("runs.db");
        validate(contract, "--catalog", catalog, workbook);

        Result result = withoutRoom(() -> validate(contract, "--catalog", catalog, workbook));

        assertThat(result.err()).contains("cannot write a temporary copy in none");
        assertThat(run("history", "--catalog", catalog).out())
                .containsOnlyOnce("a.xlsx")
                .doesNotContain("unreadable");
    }
}
