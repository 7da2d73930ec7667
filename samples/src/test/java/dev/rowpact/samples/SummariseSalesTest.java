package dev.rowpact.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class SummariseSalesTest {
    @Test
    void theManualShowsTheSampleAndWhatItPrints() throws IOException {
        String main = SamplesTest.sourceFrom("        Table<Sale>", "SummariseSales");

        assertThat(Files.readString(Path.of("docs/tables.md")))
                .contains(
                        SamplesTest.sourceFrom("@DataContract", "Sale"),
                        SamplesTest.sourceFrom("@DataContract", "Takings"),
                        main.substring(0, main.lastIndexOf("\n    }")).stripIndent(),
                        "samples/run SummariseSales\n" + SamplesTest.printedBy(SummariseSales::main) + "```");
    }
}
