package dev.rowpact.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class LandOrdersTest {
    @Test
    void theManualShowsTheConfigAndWhatTheRunPrints() throws IOException {
        // Earlier runs in the catalog would add notes of drift.
        Files.deleteIfExists(Path.of("target/pipeline/catalog.db"));
        String printed = SamplesTest.printedBy(args -> {
            try {
                LandOrders.main(args);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        assertThat(Files.readString(Path.of("docs/pipeline.md")))
                .contains(
                        Files.readString(Path.of("samples/data/pipeline.yaml")) + "```",
                        "samples/run LandOrders\n" + printed.replaceAll("\\d{10}", "1798000000") + "```");
    }
}
