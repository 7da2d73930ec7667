package dev.rowpact.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LandCommandTest extends Commands {
    private Path config(String table) throws IOException {
        write("Count.java", IMPORTS + "@DataContract public record Count(@Positive int n) {}");
        String text =
                "land-base-path: $/land\npass-base-path: $/pass\nlog-base-path: $/log\ntables: {count: {contract: $/Count.java"
                        + table + "}}";
        return write("config.yaml", text.replace("$", folder.toString()));
    }

    @Test
    void theStatusIsTheVerdictOfAllFiles() throws IOException {
        Path config = config("");
        write("land/count1.csv", "n\n1\n");
        assertThat(land("--config_path", config).status()).isZero();
        write("land/count2.csv", "n\n0\n");
        Result second = land("--config", config);
        assertThat(second.status()).isOne();
        assertThat(second.out())
                .contains("count1.csv: valid, no violations in 1 row; went earlier to pass/count/count1-0-")
                .endsWith("2 files: 1 valid, 1 invalid\n");
    }

    @Test
    void onlyTheCollectorGivesAPlansVerdict() throws IOException {
        Path config = config("");
        write("land/count.csv", "n\n0\n");
        assertThat(land("--config", config, "--plan", 2).out()).isEqualTo("part 0: 1 file\npart 1: 0 files\n");
        assertThat(Stream.of("--collect", "--part=0", "--part=2", "--collect")
                        .map(step -> land("--config", config, step).status()))
                .containsExactly(2, 0, 2, 1);
    }

    @Test
    void aRunThatCannotStartSaysWhy() throws IOException {
        Path config = config(", required: true");
        assertThat(land("--config", config)).isEqualTo(new Result(2, "", "rowpact: land: no such folder\n"));
        write("land/other.csv", "");
        assertThat(land("--config", config, "--dry-run"))
                .isEqualTo(new Result(2, "", "rowpact: the table count is required, and no file matches it\n"));
        assertThat(land("--config", config(", allow-missing-cols: true")).err())
                .contains("tables.count.contract: is a record");
    }

    private Result land(Object... args) {
        return run(Stream.concat(Stream.of("land", "--catalog", folder.resolve("runs.db")), Stream.of(args))
                .toArray());
    }
}
