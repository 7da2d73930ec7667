package dev.rowpact.documents.internal.frictionless;

import static dev.rowpact.documents.internal.frictionless.Tables.csv;
import static dev.rowpact.documents.internal.frictionless.Tables.exported;
import static dev.rowpact.documents.internal.frictionless.Tables.found;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowpact.Contract;
import dev.rowpact.Report;
import dev.rowpact.Source;
import dev.rowpact.TableSet;
import dev.rowpact.documents.DocumentException;
import dev.rowpact.documents.Documents;
import dev.rowpact.documents.LoadOptions;
import dev.rowpact.documents.Row;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

public class DataPackageTest {
    private static final String SHOP = """
            resources:
            - {name: logo, path: logo.png, scheme: file}
            - name: stores
              path: data/s.csv
              encoding: latin-1
              dialect: {delimiter: '|', header: false, nullSequence: '?', skipInitialSpace: true}
              schema: {fields: [{name: code, constraints: {maxLength: 1}}, {name: size, type: integer}]}
            - name: sales
              path: sales.json
              hash: abc
              dialect: {property: rows, json: {keyed: true}}
              schema:
                fields: [{name: store}]
                foreignKeys: [{fields: [store], reference: {resource: stores, fields: [code]}}]
            - {name: elsewhere, path: e.csv, schema: other.json}
            """;

    private static Contract<Row> resource(String text, String file) {
        return Documents.parse(text, LoadOptions.defaults().withDataFile(Path.of(file)));
    }

    @Test
    void resourcesAreReadInTheirDialectsAndReferToEachOther(@TempDir Path folder) throws IOException {
        Path stores = Files.writeString(folder.resolve("s.csv"), " é| ?\nb|x,y\n", StandardCharsets.ISO_8859_1);
        Path sales = Files.writeString(
                folder.resolve("sales.json"), "{\"a\": [{}], \"rows\": [{\"store\": \"é\"}, {\"store\": \"c\"}]}");
        for (UnaryOperator<Contract<Row>> form :
                List.<UnaryOperator<Contract<Row>>>of(one -> one, one -> Documents.parse(exported(one)))) {
            List<Report> reports = TableSet.empty()
                    .with(form.apply(resource(SHOP, "s.csv")), Source.of(stores))
                    .with(form.apply(resource(SHOP, "sales.json")), Source.of(sales))
                    .validate();
            assertThat(found(reports.get(0))).containsExactly("2 size.type");
            assertThat(found(reports.get(1))).containsExactly("2 store.references");
            assertThat(reports.get(1).notes()).anyMatch(note -> note.contains("did not check the hash"));
        }
    }

    @Test
    void aReferenceNeedsItsTable() {
        assertThatThrownBy(() -> resource(SHOP, "sales.json").validate(csv("{\"rows\": [{\"store\": \"a\"}]}")))
                .hasMessageContaining("whose table was not supplied");
        assertThatThrownBy(() -> resource(SHOP.replace("resource: stores", "resource: storse"), "sales.json"))
                .hasMessageContaining("Did you mean \"stores\"?");
    }

    @Test
    void aSchemaInAnotherFileIsNotFetched() {
        assertThatThrownBy(() -> resource(SHOP, "e.csv")).hasMessageContaining("a path or URL is not fetched");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "dialect: d.json", "dialect: {quoteChar: \"'\"}", "dialect: {commentChar: '#'}",
                        "dialect: {delimiter: '||'}",
                "dialect: {headerRows: [1, 2]}", "dialect: {csv: {doubleQuote: false}}", "dialect: {delimeter: ;}",
                        "dialet: {}",
                "encoding: klingon", "compression: zip", "primaryKey: a"
            })
    void whatCannotBeHonouredIsRefusedOrSkippedAloud(String property) {
        String text = "resources: [{name: r, schema: {fields: [{name: a}]}, " + property + "}]";
        assertThatThrownBy(() -> Documents.parse(text)).isInstanceOf(DocumentException.class);
        assertThat(Documents.parse(text, LoadOptions.defaults().withSkipUnsupported(true))
                        .validate(csv("a\n1\n"))
                        .notes())
                .anyMatch(note -> note.startsWith("skipped"));
    }

    @Test
    void crossContractMatchesByNameAndRejectsExtraColumns() {
        String contract = "name: c\ntags: [t]\ntableschema: {fields: [{name: a}, {name: b}]}";
        assertThat(found(contract, "b,a\n1,2\n")).isEmpty();
        assertThat(found(contract, "b,a,c\n1,2,3\n")).containsExactly("0 extra-column");
    }
}
