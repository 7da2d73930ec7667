package dev.rowpact.samples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowpact.Source;
import dev.rowpact.documents.Documents;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class OrdersSchemaTest {
    @Test
    void theManualShowsTheSchemaAndItsReport() throws IOException {
        Path schema = Path.of("samples/data/orders.schema.yaml");
        String report = Documents.load(schema)
                .validate(Source.of(Path.of("samples/data/orders.csv")))
                .toText();
        assertThat(Files.readString(Path.of("docs/documents.md")))
                .contains(Files.readString(schema) + "```", "orders.csv\n" + report + "```");
    }
}
