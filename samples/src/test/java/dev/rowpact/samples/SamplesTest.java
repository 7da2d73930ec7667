package dev.rowpact.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where the manual quotes a sample, the output that it shows must come from the code and the data that it shows. */
class SamplesTest {
    @ParameterizedTest
    @CsvSource({
        "README.md, Order, @DataContract",
        "docs/jakarta.md, Member, @DataContract",
        "docs/checked-methods.md, Shipping, @Validated",
        "docs/joins.md, Carrier, @DataContract",
        "docs/joins.md, Parcel, @DataContract",
        "docs/joins.md, Charge, @DataContract",
        "docs/tables.md, Sale, @DataContract",
        "docs/tables.md, Takings, @DataContract"
    })
    void aPageQuotesAType(Path page, String sample, String annotation) throws IOException {
        String source = source("main", sample);

        assertThat(page).content().contains(source.substring(source.indexOf("\n" + annotation)));
    }

    @ParameterizedTest
    @CsvSource({
        "docs/builder.md, main, BuildContract, List<String> markets",
        "docs/java-api.md, main, ReadOrders, Source source",
        "docs/joins.md, main, JoinTables, Table<Charge> due",
        "docs/tables.md, main, SummariseSales, Table<Sale> sales",
        "docs/soft-assertions.md, main, ExpectOrders, Source orders",
        "docs/soft-assertions.md, test, OrderRulesTest, @TestFactory"
    })
    void aPageQuotesTheRestOfABlock(Path page, String scope, String sample, String start) throws IOException {
        String source = source(scope, sample);
        String rest = source.substring(source.lastIndexOf('\n', source.indexOf(start)) + 1);
        String outerIndent = rest.substring(0, rest.indexOf(start) - 4);

        assertThat(page)
                .content()
                .contains(rest.substring(0, rest.indexOf("\n" + outerIndent + "}"))
                        .stripIndent());
    }

    @ParameterizedTest
    @CsvSource({
        "README.md, orders.csv",
        "docs/jakarta.md, members.csv",
        "docs/documents.md, orders.schema.yaml",
        "docs/pipeline.md, pipeline.yaml"
    })
    void aPageQuotesAFile(Path page, String file) throws IOException {
        assertThat(Page.of(page).blocks())
                .map(Page.Block::text)
                .contains(Files.readString(Path.of("samples/data", file)));
    }

    private static String source(String scope, String sample) throws IOException {
        return Files.readString(Path.of("samples/src", scope, "java/dev/rowpact/samples", sample + ".java"));
    }
}
