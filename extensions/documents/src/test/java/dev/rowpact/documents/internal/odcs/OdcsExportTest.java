package dev.rowpact.documents.internal.odcs;

import static dev.rowpact.documents.Constraints.increasing;
import static dev.rowpact.documents.Constraints.lessThan;
import static dev.rowpact.documents.Constraints.matches;
import static dev.rowpact.documents.Constraints.noneOf;
import static dev.rowpact.documents.Constraints.oneOf;
import static dev.rowpact.documents.Constraints.references;
import static dev.rowpact.documents.Constraints.unique;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowpact.Contract;
import dev.rowpact.documents.ContractBuilder;
import dev.rowpact.documents.Documents;
import dev.rowpact.documents.Export;
import dev.rowpact.documents.ExportTarget;
import dev.rowpact.documents.Field;
import dev.rowpact.documents.Row;
import dev.rowpact.documents.internal.jsonschema.RandomContracts;
import java.util.List;
import org.junit.jupiter.api.Test;

class OdcsExportTest {
    private static Export export(Contract<?> contract) {
        return Export.of(contract, ExportTarget.ODCS);
    }

    @Test
    void anExportThatOmitsNothingGivesTheSameVerdicts() {
        int[] verdicts = new int[2];
        for (int seed = 0; seed < 255; seed++) {
            RandomContracts random = new RandomContracts(seed, true);
            Export export = export(random.contract);
            Contract<Row> loaded = Documents.parse(export.text());
            for (int i = 0; i < 12 && export.omissions().isEmpty(); i++) {
                String table = random.table();
                boolean valid = random.contract.validate(Findings.source(table)).isValid();
                assertThat(loaded.validate(Findings.source(table)).isValid())
                        .as("%s in %s", table, export)
                        .isEqualTo(valid);
                verdicts[valid ? 1 : 0]++;
            }
        }
        assertThat(Math.min(verdicts[0], verdicts[1])).as("the rarer verdict").isGreaterThan(200);
    }

    @Test
    void textThatYaml11WouldReadOtherwiseIsQuoted() {
        List<String> values = List.of(
                "NO",
                "on",
                "y",
                "007",
                "1:30",
                "1_000",
                "~",
                "2024-01-01",
                "<<",
                "a: b",
                "a #b",
                "a ",
                "\u2028\u0085\"\\");
        Export export = export(ContractBuilder.named("Off")
                .column("null", String.class, oneOf(values))
                .column("n", Double.class, lessThan(1e21))
                .build());
        assertThat(export.text())
                .contains(
                        "name: \"Off\"",
                        "name: \"null\"",
                        "exclusiveMaximum: 1000000000000000000000\n",
                        "- \"\\u2028\\u0085\\\"\\\\\"\n")
                .contains(values.subList(0, 12).stream()
                        .map(value -> "- \"" + value + "\"\n")
                        .toList());
    }

    @Test
    void aContractFromOdcsComesBackAsItWas() {
        String document = """
                apiVersion: v3.1.0
                kind: DataContract
                id: abc
                name: shop
                version: "2.0.0"
                status: draft
                team:
                  name: data
                schema:
                  - name: orders
                    logicalType: object
                    physicalName: ord
                    properties:
                      - name: the id
                        physicalName: ord_id
                        logicalType: timestamp
                        unique: true
                        logicalTypeOptions:
                          defaultTimezone: Asia/Tokyo
                        quality:
                          - type: text
                            description: checked by post
                          - metric: duplicateValues
                            mustNotBeBetween:
                              - 1
                              - 2.5
                            unit: percent
                            severity: warning
                      - name: more
                        logicalType: object
                        logicalTypeOptions:
                          required:
                            - x
                      - name: day
                        logicalType: date
                        logicalTypeOptions:
                          format: dd/MM/yyyy
                          minimum: "02/01/2020"
                """;
        Export export = export(Documents.parse(document));
        assertThat(export.text()).isEqualTo(document);
        assertThat(export.omissions()).isEmpty();
    }

    @Test
    void aReferenceWithinTheTableSurvivesAnyName() {
        Contract<Row> contract = ContractBuilder.named("my table")
                .column("the id", Long.class, unique())
                .column("parent", Long.class, references("the id"))
                .build();
        assertThat(Findings.of(Documents.parse(export(contract).text()), "the id,parent\n1,\n2,1\n3,9\n"))
                .containsExactly("3 parent references");
    }

    @Test
    void whatTheStandardCannotSayIsListed() {
        Contract<Row> other = ContractBuilder.named("other")
                .column("id", Long.class, unique())
                .build();
        Contract<Row> contract = ContractBuilder.named("t")
                .column(
                        "a",
                        Field.of(Long.class, references(other, "id"), increasing(false))
                                .withDefault(1))
                .column(
                        "b",
                        Field.of(String.class, matches("\\p{L}"), noneOf("x")).withNullTokens("-"))
                .rejectExtraColumns()
                .build();
        assertThat(export(contract).omissions())
                .extracting(line -> line.substring(0, line.indexOf(' ')))
                .containsExactlyInAnyOrder("a.references", "a.increasing", "a:", "b.matches", "b.none-of", "b:", "t:");
    }
}
