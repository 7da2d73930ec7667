package dev.rowpact.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ExpectOrdersTest {
    @Test
    void theManualShowsTheSamplesAndWhatTheScriptPrints() throws IOException {
        String script = SamplesTest.sourceFrom("        Source orders", "ExpectOrders");
        String test = Files.readString(Path.of("samples/src/test/java/dev/rowpact/samples/OrderRulesTest.java"));

        assertThat(Files.readString(Path.of("docs/soft-assertions.md")))
                .contains(
                        script.substring(0, script.lastIndexOf("\n    }")).stripIndent(),
                        "samples/run ExpectOrders\n" + SamplesTest.printedBy(ExpectOrders::main) + "```",
                        test.substring(test.indexOf("    @TestFactory"), test.lastIndexOf("\n}"))
                                .stripIndent());
    }
}
