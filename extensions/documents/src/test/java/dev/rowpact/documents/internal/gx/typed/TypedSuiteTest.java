package dev.rowpact.documents.internal.gx.typed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowpact.Contract;
import dev.rowpact.Source;
import dev.rowpact.documents.Documents;
import dev.rowpact.documents.Export;
import dev.rowpact.documents.ExportTarget;
import dev.rowpact.documents.Row;
import java.io.StringReader;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class TypedSuiteTest {
    /** Each expectation is its type without the usual start, a space and its arguments. */
    private static Contract<Row> suite(String expectations) {
        return Documents.parse(Stream.of(expectations.split(" \\+ ", -1))
                .map(one -> "{type: expect_" + one.replaceFirst(" ", ", kwargs: {") + "}}")
                .collect(Collectors.joining(", ", "{name: s, expectations: [", "]}")));
    }

    private static boolean passes(Contract<Row> contract, String lines) {
        return contract.validate(Source.of(new StringReader(lines.replace(';', '\n') + "\n"), "data.csv"))
                .isValid();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            column_values_to_not_be_null column: a, mostly: 0.5 | a,b;1,1;,1 | a,b;,1;,1;1,1
            column_values_to_be_null column: a | a,b;,1 | a,b;x,1
            column_values_to_be_unique column: a | a;x;y | a;x;x
            column_values_to_be_between column: a, min_value: 0, strict_min: true, max_value: 9 | a;0.5;9 | a;0
            column_values_to_be_between column: a, min_value: 2020-01-01 | a;2020-01-01 | a;2019-12-31
            column_values_to_be_between column: a, min_value: 2020-01-01, max_value: '2020-01-01 12:00:00' | a;2020-01-01 12:00:00 | a;2020-01-01 12:00:01
            column_values_to_be_in_set column: a, value_set: [1, 2, null] | a;1;2 | a;3
            column_values_to_be_in_set column: a, value_set: [true] | a;true | a;false
            column_values_to_not_be_in_set column: a, value_set: [x] | a;y | a;x
            column_distinct_values_to_be_in_set column: a, value_set: [x, y] | a;y | a;z
            column_distinct_values_to_contain_set column: a, value_set: [x] | a;y;x | a;y
            column_distinct_values_to_equal_set column: a, value_set: [x] | a;x | a;x;y
            column_values_to_be_of_type column: a, type_: int64 + column_values_to_be_increasing column: a | a;9;10 | a;10;9
            column_values_to_be_in_type_list column: a, type_list: [INTEGER, int64] | a;9 | a;9.5
            column_value_lengths_to_be_between column: a, max_value: 3, strict_max: true | a;xy | a;xyz
            column_value_lengths_to_equal column: a, value: 2 | a;xy | a;x
            column_values_to_match_regex column: a, regex: 'x\\d' | a;-x١- | a;x
            column_values_to_match_regex_list column: a, regex_list: [x, y], match_on: all | a;yx | a;x
            column_values_to_match_regex_list column: a, regex_list: [x, y] | a;x | a;z
            column_values_to_not_match_regex column: a, regex: x | a;y | a;yx
            column_mean_to_be_between column: a, max_value: 2 | a;1;3 | a;1;4
            column_proportion_of_unique_values_to_be_between column: a, min_value: 1 | a,b;x,1;,1 | a;x;x
            column_to_exist column: a + table_row_count_to_equal value: 1 | a;x | a;x;y
            table_columns_to_match_ordered_list column_list: [b, a] + column_to_exist column: a | b,a;1,2 | a,b;1,2
            table_columns_to_match_set column_set: [b, a] | a,b;1,2 | a,b,c;1,2,3
            compound_columns_to_be_unique column_list: [a, b], ignore_row_if: any_value_is_missing | a,b;1,;1, | a,b;1,2;1,2
            column_min_to_be_between column: a, min_value: 0 + column_max_to_be_between column: b, min_value: 0 + column_pair_values_a_to_be_greater_than_b column_A: a, column_B: b, ignore_row_if: either_value_is_missing | a,b;10,9 | a,b;9,9
            """)
    void anExportOfASuiteGivesTheSuitesVerdicts(String expectations, String good, String bad) {
        Contract<Row> suite = suite(expectations);
        Export export = Export.of(suite, ExportTarget.TABLE_SCHEMA);
        assertThat(export.omissions())
                .singleElement()
                .asString()
                .contains("the types are those that the expectations suggest");
        for (Contract<Row> contract : List.of(suite, Documents.parse(export.text()))) {
            assertThat(List.of(passes(contract, good), passes(contract, bad))).containsExactly(true, false);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            column_values_to_be_unique column: a, mostly: 0.9 | first copy
            column_values_to_be_increasing column: a | numbers, times or text
            column_values_to_be_in_set column: a, value_set: [x, 1] | 1 is no String
            column_values_to_be_of_type column: a, type_: int8 | only a suite
            column_mean_to_be_between column: a, max_value: 2, strict_max: true | only a suite
            column_to_exist column: a, column_index: 0 | only a suite
            column_values_to_be_null column: a, row_condition: b > 1, condition_parser: pandas | row condition
            compound_columns_to_be_unique column_list: [a, b] | a part is null
            column_values_to_be_between column: a, max_value: 2 + column_value_lengths_to_equal column: a, value: 1 | does not fit double
            table_columns_to_match_set column_set: [b] + column_to_exist column: a | other columns
            """)
    void whatWouldMeanSomethingElseIsListed(String expectations, String why) {
        assertThat(Export.of(suite(expectations), ExportTarget.SQL).omissions())
                .hasSize(2)
                .last()
                .asString()
                .contains(why);
    }

    @Test
    void aRecordGetsTheRulesAsAnnotations() {
        Contract<Row> suite = suite(
                "column_values_to_be_between column: age, min_value: 0, max_value: 80 + column_values_to_match_regex column: name, regex: '^[A-Z]'");
        assertThat(Export.of(suite, ExportTarget.JAVA).text())
                .contains(
                        "@Between(min = 0, max = 80) Double age",
                        "@Matches(value = \"^[A-Z]\", partial = true) String name");
    }
}
