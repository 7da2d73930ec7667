package dev.rowpact.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class CheckCallsTest {
    @Test
    void theManualShowsTheInterfaceAndWhatItsWrapperSays() throws IOException {
        assertThat(Files.readString(Path.of("docs/checked-methods.md")))
                .contains(
                        SamplesTest.sourceFrom("@Validated", "Shipping"),
                        "samples/run CheckCalls\n" + SamplesTest.printedBy(CheckCalls::main) + "```");
    }
}
