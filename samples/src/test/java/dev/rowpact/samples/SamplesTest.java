package dev.rowpact.samples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** The README and the manual quote the samples, and must show what they really print. */
class SamplesTest {
    static String printedBy(Consumer<String[]> main) {
        PrintStream original = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed, true, UTF_8));
        try {
            main.accept(new String[0]);
        } finally {
            System.setOut(original);
        }
        return printed.toString(UTF_8);
    }

    static String sourceFrom(String start, String sample) throws IOException {
        String source = Files.readString(Path.of("samples/src/main/java/dev/rowpact/samples", sample + ".java"));
        return source.substring(source.indexOf(start));
    }

    @Test
    void theReadmeShowsTheRecordItsDataAndTheOutput() throws IOException {
        assertThat(Files.readString(Path.of("README.md")))
                .contains(
                        sourceFrom("@DataContract", "Order"),
                        Files.readString(Path.of("samples/data/orders.csv")),
                        "samples/run\n" + printedBy(ValidateOrders::main) + "```");
    }

    @Test
    void theManualShowsWhatReadingPrints() throws IOException {
        assertThat(Files.readString(Path.of("docs/java-api.md")))
                .contains("samples/run ReadOrders\n" + printedBy(ReadOrders::main) + "```");
    }
}
