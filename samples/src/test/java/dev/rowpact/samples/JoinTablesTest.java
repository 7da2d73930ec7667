package dev.rowpact.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class JoinTablesTest {
    @Test
    void theManualShowsTheRecordsTheJoinAndWhatItPrints() throws IOException {
        String join = SamplesTest.sourceFrom("        Table<Charge> due", "JoinTables");

        assertThat(Files.readString(Path.of("docs/joins.md")))
                .contains(
                        SamplesTest.sourceFrom("@DataContract", "Carrier"),
                        SamplesTest.sourceFrom("@DataContract", "Parcel"),
                        SamplesTest.sourceFrom("@DataContract", "Charge"),
                        join.substring(0, join.lastIndexOf("\n    }")).stripIndent(),
                        "samples/run JoinTables\n" + SamplesTest.printedBy(JoinTables::main) + "```");
    }
}
