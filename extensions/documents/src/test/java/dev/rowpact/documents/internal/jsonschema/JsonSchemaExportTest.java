package dev.rowpact.documents.internal.jsonschema;

import static dev.rowpact.documents.Constraints.compare;
import static dev.rowpact.documents.Constraints.greaterThan;
import static dev.rowpact.documents.Constraints.matches;
import static dev.rowpact.documents.Constraints.positive;
import static dev.rowpact.documents.Constraints.unique;
import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.rowpact.Contract;
import dev.rowpact.ValidationOptions;
import dev.rowpact.Violation;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.ExtraColumns;
import dev.rowpact.annotations.Length;
import dev.rowpact.annotations.NotNull;
import dev.rowpact.documents.ContractBuilder;
import dev.rowpact.documents.Export;
import dev.rowpact.documents.ExportTarget;
import dev.rowpact.documents.Field;
import dev.rowpact.documents.Row;
import dev.rowpact.documents.internal.export.Inexpressible;
import dev.rowpact.documents.internal.odcs.Findings;
import dev.rowpact.internal.types.TimeKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonSchemaExportTest {
    private static final SchemaRegistry REGISTRY = SchemaRegistry.withDefaultDialect(
            SpecificationVersion.DRAFT_2020_12,
            registry -> registry.schemaLoader(loader -> loader.fetchRemoteResources(false)));
    private static final Schema META_SCHEMA =
            REGISTRY.getSchema(SchemaLocation.of(SpecificationVersion.DRAFT_2020_12.getDialectId()));

    @DataContract(extraColumns = ExtraColumns.REJECT)
    record Tree(@NotNull @Length(max = 1) String name, List<Tree> children) {}

    /** Checks the export against the standard's own schema, which the validator's jar holds. */
    private static Predicate<String> validator(Export export) {
        assertThat(META_SCHEMA.validate(export.text(), InputFormat.JSON)).isEmpty();
        Schema schema = REGISTRY.getSchema(export.text());
        return row -> schema.validate(row, InputFormat.JSON).isEmpty();
    }

    private static Export export(Contract<?> contract) {
        return Export.of(contract, ExportTarget.JSON_SCHEMA);
    }

    @Test
    void aValidatorAgreesWithUsOnRowsAndNeverRefusesAValidOne() {
        int compared = 0;
        for (int seed = 0; seed < 136; seed++) {
            RandomContracts random = new RandomContracts(seed, false);
            Export export = export(random.contract);
            Predicate<String> validator = validator(export);
            List<String> rows = Stream.generate(random::row).limit(30).toList();
            Set<Long> rejected = random.contract.validate(Findings.source(String.join("", rows))).violations().stream()
                    .map(Violation::row)
                    .collect(Collectors.toSet());
            for (int i = 0; i < rows.size(); i++) {
                boolean valid = !rejected.contains(i + 1L);
                if (valid || export.omissions().isEmpty()) {
                    assertThat(validator.test(rows.get(i)))
                            .as("%s in %s", rows.get(i), export)
                            .isEqualTo(valid);
                    compared += valid ? 0 : 1;
                }
            }
        }
        assertThat(compared).as("invalid rows that were compared").isGreaterThan(1000);
    }

    @Test
    void whatWeWriteFitsTheSchema(@TempDir Path folder) throws IOException {
        ContractBuilder builder = ContractBuilder.named("t")
                .column("f", float.class)
                .column("d", Field.of(LocalDate.class).withFormat("dd/MM/yyyy"));
        List<TimeKind> kinds = List.of(TimeKind.values());
        kinds.forEach(kind -> builder.column(kind.name(), kind.javaType()));
        Contract<Row> contract = builder.column("xs", Field.columnsMatching("x\\d", Field.of(Integer.class)))
                .rejectExtraColumns()
                .build();
        Path out = folder.resolve("out.jsonl");
        String data = "f,d,x1," + kinds.stream().map(TimeKind::name).collect(Collectors.joining(","))
                + "\nNaN,31/01/2024,1," + kinds.stream().map(TimeKind::example).collect(Collectors.joining(",")) + "\n";
        contract.validate(Findings.source(data), ValidationOptions.defaults().withValidOut(out))
                .orThrow();
        Predicate<String> validator = validator(export(contract));
        assertThat(Files.readString(out)).matches(validator);
        assertThat(validator.test(Files.readString(out).replace("\"x1\":1", "\"x1\":true")))
                .isFalse();
    }

    @Test
    void aRecordMayContainItself() {
        Export export = export(JsonSchemaExportTest_TreeContract.INSTANCE);
        assertThat(export.omissions()).isEmpty();
        assertThat(validator(export))
                .accepts("{\"name\":\"a\",\"children\":[{\"name\":\"b\"},null]}")
                .rejects("{\"name\":\"a\",\"children\":[{\"name\":\"bb\"}]}", "{\"name\":\"a\",\"more\":1}", "{}");
    }

    @Test
    void whatTheStandardCannotSayIsListed() {
        Contract<Row> contract = ContractBuilder.named("t")
                .column("a", Long.class, unique(), positive().withMostly(0.5))
                .column("b", Field.listOf(Field.of(String.class, matches("(?=a)a"))))
                .column("c", LocalDate.class, greaterThan("2020-01-01"))
                .rule(compare("a > 1"))
                .build();
        assertThat(export(contract).omissions())
                .extracting(line -> line.substring(0, line.indexOf(' ')))
                .containsExactlyInAnyOrder("a.unique", "a.positive", "a.compare", "b.item.matches", "c.greater-than");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            \\d{4}[A-Z]+ ; false ; ^\\d{4}[A-Z]+$
            ^a|b$ ; false ; ^(?:a|b)$
            a.\\s ; true ; a[^\\n\\r\\u0085\\u2028\\u2029][\\t-\\r ]
            (?i)no ; false ; ^[Nn][Oo]$
            [a-f&&[^c]]\\p{Digit}\\-\\. ; true ; [abd-f][0-9]-\\.
            \\Aa\\z ; true ; ^a$
            a$ ; true ; a(?:\\r\\n|[\\n\\r\\u0085\\u2028\\u2029])?$
            \\p{Lu}(x|y)*? ; true ; \\p{Lu}(?:x|y)*
            """)
    void aPatternIsSaidInEcma262(String java, boolean partial, String ecma) throws Inexpressible {
        assertThat(new EcmaWriter(true).pattern(java, 0, partial)).isEqualTo(ecma);
    }
}
