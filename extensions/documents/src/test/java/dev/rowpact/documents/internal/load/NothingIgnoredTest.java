package dev.rowpact.documents.internal.load;

import static dev.rowpact.documents.internal.odcs.Findings.problems;
import static dev.rowpact.documents.internal.odcs.Findings.source;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowpact.Contract;
import dev.rowpact.documents.ContractDiff;
import dev.rowpact.documents.Documents;
import dev.rowpact.documents.Export;
import dev.rowpact.documents.ExportTarget;
import dev.rowpact.documents.LoadOptions;
import dev.rowpact.documents.Row;
import dev.rowpact.documents.Side;
import dev.rowpact.documents.internal.odcs.Findings;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NothingIgnoredTest {
    private static final String SUITE = """
            suite_parameters: {highest: 9}
            expectations:
              - {type: expect_column_values_to_be_between, kwargs: {column: a, max_value: {$PARAMETER: highest}}}
              - {type: expect_column_values_to_not_be_null, kwargs: {column: a}}
            """;
    private static final String METADATA =
            "columns: [{name: a, type: int64, nullable: false}, {name: b, type: string}]";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            maximum | {fields: [{name: a}], maximum: 3}
            required | {fields: [{name: a}], required: [a]}
            categories | {fields: [{name: a}], categories: [x]}
            delimiter | {fields: [{name: a}], delimiter: ";"}
            uniqueKeys | {fields: [{name: a, uniqueKeys: [[a]]}]}
            nullable | {fields: [{name: a, nullable: false}]}
            max | {fields: [{name: a, type: integer, max: 3}]}
            fields | {fields: [{name: a, type: object, fields: [{name: b}]}]}
            primaryKey | {fields: [{name: a}], missingValues: [{value: x, primaryKey: a}]}
            table | {fields: [{name: a}], foreignKeys: [{fields: a, reference: {table: u, fields: a}}]}
            constraints | {tableschema: {fields: [{name: a}]}, constraints: {unique: true}}
            primary_key | {resources: [{name: t, primary_key: a, schema: {fields: [{name: a}]}}]}
            header | {resources: [{name: t, header: false, schema: {fields: [{name: a}]}}]}
            nullSequence | {nullSequence: x, resources: [{name: t, schema: {fields: [{name: a}]}}]}
            tableschema | {tableschema: {fields: []}, resources: [{name: t, schema: {fields: [{name: a}]}}]}
            expectations | {fields: [{name: a}], expectations: [{type: expect_column_to_exist}]}
            columns | {columns: [{name: a, type: int64}], resources: [{name: t, schema: {fields: [{name: a}]}}]}
            nullable | {columns: [{name: a, type: int64}], nullable: false}
            enum | {columns: [{name: a, type: int64}], enum: [1]}
            primary_key | {columns: [{name: a, type: int64, primary_key: true}]}
            primaryKeyPosition | {apiVersion: v3.1.0, schema: [{name: t, properties: [{name: a, primaryKeyPosition: 1}]}]}
            "required"? | {fields: [{name: a, type: object, constraints: {jsonSchema: {anyOf: [{requird: [b]}]}}}]}
            "maximum"? | {expectations: [{type: expect_column_values_to_match_json_schema, kwargs: {column: a, json_schema: {properties: {b: {maximun: 1}}}}}]}
            "mostly" | {expectations: [{type: expect_column_values_to_be_null, kwargs: {column: a, result_format: {mostly: 1}}}]}
            """)
    void aRuleThatWouldHaveNoEffectIsRefusedOrNoted(String named, String document) {
        assertThat(problems(document)).singleElement().asString().contains(named);
        assertThat(Documents.parse(document, LoadOptions.defaults().withSkipUnsupported(true))
                        .validate(source("a\n1\n"))
                        .notes())
                .anyMatch(note -> note.startsWith("skipped, and so not checked") && note.contains(named));
    }

    @Test
    void descriptionsAndExtensionsAreStillKept() {
        Contract<Row> contract = Documents.parse("""
                columns: 1
                category: trade
                fields:
                  - name: a
                    type: object
                    unit: kg
                    x-max: 3
                    constraints: {jsonSchema: {note: n, example: {maximun: 1}, properties: {patern: {const: {typ: 1}}}}}
                """);

        assertThat(Documents.properties(contract)).containsOnlyKeys("columns", "category");
        assertThat(Documents.properties(contract, "a")).containsOnlyKeys("unit", "x-max");
    }

    @Test
    void aConditionOfNoPartsDoesNotSwitchItsExpectationOff() {
        assertThat(problems("""
                expectations:
                  - type: expect_column_values_to_be_null
                    kwargs:
                      column: a
                      row_condition:
                        type: and
                        conditions: [{type: nullity, column: {name: b}, is_null: true}, {type: or, conditions: []}]
                """))
                .singleElement()
                .asString()
                .endsWith("conditions[1].conditions: must list at least one condition");
    }

    @Test
    void aResourceWithoutASchemaDoesNotBorrowAnothers() {
        String dataPackage =
                "resources: [{name: t, path: t.csv}, {name: u, path: u.csv, schema: {fields: [{name: a}]}}]";
        LoadOptions options = LoadOptions.defaults().withDataFile(Path.of("t.csv"));

        assertThatThrownBy(() -> Documents.parse(dataPackage, options)).hasMessageContaining("has no schema for \"t\"");
        assertThat(Documents.parse(dataPackage, options.withResource("u")).name())
                .isEqualTo("u");
        assertThat(Documents.parse(dataPackage, options.withDataFile(Path.of("today.csv")))
                        .name())
                .isEqualTo("u");
    }

    @Test
    void aMisspeltParameterDoesNotLeaveTheDefaultInForce() {
        assertThatThrownBy(() -> Documents.parse(SUITE, LoadOptions.defaults().withParameter("higest", 1)))
                .hasMessageContaining("has no parameter \"higest\". Did you mean \"highest\"?");

        LoadOptions shared = LoadOptions.defaults().withParameter("highest", 1).withParameter("rows", 1);
        assertThat(Documents.parse(SUITE, shared).validate(source("a\n1\n")).notes())
                .containsExactly("no expectation uses the parameter \"rows\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {SUITE, METADATA})
    void toPandasARowOfEmptyCellsIsDataAndAnEmptyLineIsNot(String document) {
        assertThat(Findings.of(Documents.parse(document), "a,b\n1,x\n,\n\n\"\",\"\"\n2,y\n"))
                .containsExactly("2 a not-null", "3 a not-null");
    }

    @Test
    void anEmptyLineInOneColumnIsNoRowOfASuite() {
        assertThat(Findings.of(Documents.parse(SUITE), "a\n1\n\n\"\"\n")).containsExactly("2 a not-null");
    }

    @Test
    void keepingEmptyRowsSurvivesAnExportAndCountsInADiff() {
        Contract<Row> metadata = Documents.parse(METADATA);
        String exported = Export.of(metadata, ExportTarget.TABLE_SCHEMA).text();
        Contract<Row> skipping =
                Documents.parse(exported.replace("\"keepsEmptyRows\": true", "\"keepsEmptyRows\": false"));

        assertThat(Findings.of(Documents.parse(exported), "a,b\n,\n")).containsExactly("1 a not-null");
        assertThat(ContractDiff.of(skipping, metadata).breaks(Side.PRODUCERS)).isTrue();
    }

    @Test
    void aBoundOfNaNIsNotTakenForNone() {
        assertThat(problems(SUITE.replace("highest: 9", "highest: .nan")))
                .singleElement()
                .asString()
                .contains("max_value: must be a number");
    }
}
