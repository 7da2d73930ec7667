package dev.rowpact.spark;

import static dev.rowpact.spark.LocalSpark.comparable;
import static dev.rowpact.spark.LocalSpark.file;
import static dev.rowpact.spark.LocalSpark.places;
import static dev.rowpact.spark.LocalSpark.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowpact.Contract;
import dev.rowpact.Report;
import dev.rowpact.ValidationOptions;
import dev.rowpact.Vocabulary;
import dev.rowpact.documents.Constraints;
import dev.rowpact.documents.ContractBuilder;
import dev.rowpact.documents.Documents;
import dev.rowpact.documents.Row;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentsOnSparkTest {
    private static final String ROWS = "a,b,c\n1,x,1\n2,,1\n2,,7\n9,y,\n1,x,2\n,z,9\n";

    @ParameterizedTest
    @ValueSource(strings = {"""
        fields: [{name: a, type: integer, constraints: {unique: true}}, {name: b}, {name: c, type: integer}]
        uniqueKeys: [[a, b]]
        uniqueNulls: false
        foreignKeys: [{fields: [c], reference: {fields: [a]}}]
        """, """
        name: suite
        expectations:
        - {type: expect_column_values_to_be_unique, kwargs: {column: a}}
        - {type: expect_compound_columns_to_be_unique, kwargs: {column_list: [a, b]}}
        - {type: expect_column_values_to_be_increasing, kwargs: {column: a, row_condition: 'b=="x"', condition_parser: pandas, strictly: true}}
        - {type: expect_column_value_z_scores_to_be_less_than, kwargs: {column: a, threshold: 1, double_sided: true}}
        - {type: expect_column_median_to_be_between, kwargs: {column: c, min_value: 5}}
        - {type: expect_column_distinct_values_to_be_in_set, kwargs: {column: b, value_set: [x]}}
        - {type: expect_table_row_count_to_equal, kwargs: {value: 5}}
        - {type: expect_table_columns_to_match_ordered_list, kwargs: {column_list: [a, c]}}
        - {type: expect_column_to_exist, kwargs: {column: b}}
        """, """
        apiVersion: v3.1.0
        kind: DataContract
        id: t
        version: 1.0.0
        status: active
        schema:
        - name: t
          quality: [{metric: rowCount, mustBe: 5}]
          properties:
          - {name: a, logicalType: integer, quality: [{metric: duplicateValues, mustBe: 0, unit: percent}]}
          - {name: b, logicalType: string, quality: [{metric: nullValues, mustBe: 0}]}
        """})
    void aDocumentGivesItsLocalReport(String document) {
        Contract<Row> contract = Documents.parse(document);
        Report local = contract.validate(file(ROWS));
        assertThat(local.rules().stream().filter(rule -> !rule.passed())).hasSizeGreaterThan(2);
        assertThat(comparable(SparkValidator.of(contract).validate(text(ROWS, 2, 4))))
                .isEqualTo(comparable(local));
    }

    private static Contract<Row> built() {
        return ContractBuilder.named("t")
                .column("b", String.class, Constraints.inVocabulary("letters"))
                .build();
    }

    @Test
    void aContractFromCodeIsBuiltOnEachExecutor() {
        assertThatThrownBy(() -> SparkValidator.of(built())).hasMessageContaining("use SparkValidator.suppliedBy");
        SparkValidator<Row> validator = SparkValidator.suppliedBy(DocumentsOnSparkTest::built);
        Report report = validator
                .withOptions(ValidationOptions.defaults().withVocabulary("letters", Vocabulary.of("x")))
                .validate(text(ROWS, 4));
        assertThat(places(report)).containsExactly("4 b in-vocabulary", "6 b in-vocabulary");
        assertThat(report.unknownTerms("letters")).containsExactly("y", "z");
        assertThatThrownBy(() -> validator
                        .withOptions(ValidationOptions.defaults().withVocabulary("letters", text -> List.of()))
                        .validate(text(ROWS)))
                .hasMessageContaining("is not Serializable");
    }
}
