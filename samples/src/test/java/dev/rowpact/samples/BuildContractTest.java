package dev.rowpact.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class BuildContractTest {
    @Test
    void theManualShowsTheBuilderAndWhatItPrints() throws IOException {
        String body = SamplesTest.sourceFrom("        List<String> markets", "BuildContract");
        assertThat(Files.readString(Path.of("docs/builder.md")))
                .contains(
                        body.substring(0, body.lastIndexOf("\n    }")).stripIndent(),
                        "samples/run BuildContract\n" + SamplesTest.printedBy(BuildContract::main) + "```");
    }
}
