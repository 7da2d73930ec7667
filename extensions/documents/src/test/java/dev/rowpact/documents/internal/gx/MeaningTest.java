package dev.rowpact.documents.internal.gx;

import static dev.rowpact.documents.internal.gx.Suites.csv;
import static dev.rowpact.documents.internal.gx.Suites.expectation;
import static dev.rowpact.documents.internal.gx.Suites.failures;
import static dev.rowpact.documents.internal.gx.Suites.jsonLines;
import static dev.rowpact.documents.internal.gx.Suites.suite;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowpact.Contract;
import dev.rowpact.Report;
import dev.rowpact.Source;
import dev.rowpact.Violation;
import dev.rowpact.documents.Row;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class MeaningTest {
    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '§', textBlock = """
            values_to_be_between ¦ `min_value`: 1, `max_value`: 2.5 ¦ 1/2.5/3/0.99/NA/inf ¦ 3 4 6
            values_to_be_between ¦ `min_value`: 1, `strict_min`: true ¦ 1/1.0/2/x ¦ 1 2 4
            values_to_be_between ¦ `max_value`: 9007199254740992 ¦ 9007199254740992/9007199254740993/99999999999999999999 ¦ 2 3
            values_to_be_between ¦ `min_value`: `2020-01-01T12:00:00` ¦ 2020-01-01/2020-01-02/2020-13-01/3 Jan 2020 ¦ 1 3
            values_to_be_between ¦ `min_value`: `b`, `max_value`: `d` ¦ a/b/cz/da ¦ 1 4
            values_to_be_in_set ¦ `value_set`: [1, 2.5] ¦ 1.0/01/2.50/3 ¦ 4
            values_to_be_in_set ¦ `value_set`: [`1`, `A`] ¦ 1/A/01/ A/None ¦ 3 4
            values_to_be_in_set ¦ `value_set`: [true] ¦ TRUE/False ¦ 2
            values_to_be_in_set ¦ `value_set`: [] ¦ a ¦ 1
            values_to_be_in_set ¦ `value_set`: null ¦ a ¦
            values_to_not_be_in_set ¦ `value_set`: [`a`, null] ¦ a/b/NA ¦ 1
            values_to_be_unique ¦ `mostly`: 1 ¦ 1/2/1.0/NA/NA ¦ 1 3
            values_to_be_unique ¦ `mostly`: 1 ¦ 007/7/1e1/10/x ¦
            values_to_not_be_null ¦ `mostly`: 1 ¦ a/null/nan/none ¦ 2 3
            values_to_be_null ¦ `mostly`: 1 ¦ NULL/0 ¦ 2
            values_to_match_regex ¦ `regex`: `b{,1}c\\\\Z` ¦ abc/cd/c ¦ 2
            values_to_match_regex ¦ `regex`: `^\\\\d{3}$` ¦ 007/٠٠٧/7 ¦ 3
            values_to_match_regex ¦ `regex`: `(?i)(?P<a_b>[[x&&])(?P=a_b){` ¦ [[{/Xx{/&&{/x&{ ¦ 4
            values_to_not_match_regex_list ¦ `regex_list`: [`a`, `b$`] ¦ xa/bx/xb ¦ 1 3
            values_to_match_regex_list ¦ `regex_list`: [`a`, `b`], `match_on`: `all` ¦ ab/a ¦ 2
            values_to_match_like_pattern ¦ `like_pattern`: `a_.%` ¦ ab.c/abc/xab. ¦ 2 3
            value_lengths_to_equal ¦ `value`: 2 ¦ é😀/abc ¦ 2
            values_to_be_increasing ¦ `strictly`: true ¦ 9/NA/10/10/x ¦ 4 5
            values_to_be_decreasing ¦ `mostly`: 1 ¦ 2020-02-01/2020-01-01/2020-01-02 ¦ 3
            values_to_be_json_parseable ¦ `mostly`: 1 ¦ [1]/[1/1 2/{} ¦ 2 3
            values_to_match_json_schema ¦ `json_schema`: {`type`: `array`} ¦ [1]/{} ¦ 2
            values_to_match_strftime_format ¦ `strftime_format`: `%Y%m%d` ¦ 20240229/20230229 ¦ 2
            values_to_be_dateutil_parseable ¦ `mostly`: 1 ¦ 1 Feb 2020/soon ¦ 2
            value_z_scores_to_be_less_than ¦ `threshold`: 1, `double_sided`: false ¦ 1/2/3 ¦ 3
            values_to_be_of_type ¦ `type_`: `int64` ¦ 1/2 ¦
            values_to_be_of_type ¦ `type_`: `int64` ¦ 1/NA ¦ 0
            values_to_be_of_type ¦ `type_`: `int8` ¦ 128 ¦ 0
            values_to_be_in_type_list ¦ `type_list`: [`VARCHAR`, `str`] ¦ 1/a ¦
            values_to_be_in_type_list ¦ `type_list`: [`float`] ¦ 1/2 ¦ 0
            mean_to_be_between ¦ `min_value`: 0 ¦ NA ¦ 0
            mean_to_be_between ¦ `min_value`: 0 ¦ 1/x ¦ 0
            sum_to_be_between ¦ `min_value`: 18446744073709551614 ¦ 9223372036854775807/9223372036854775807 ¦
            stdev_to_be_between ¦ `min_value`: 2, `max_value`: 2 ¦ 2/4/6 ¦
            median_to_be_between ¦ `min_value`: 2.5, `max_value`: 2.5 ¦ -inf/3/2/9 ¦
            max_to_be_between ¦ `max_value`: 9 ¦ 9/10/2 ¦ 0
            min_to_be_between ¦ `min_value`: `2020-01-01` ¦ 2020-01-01/1 Dec 2019 ¦ 0
            quantile_values_to_be_between ¦ `quantile_ranges`: {`quantiles`: [0.5], `value_ranges`: [[30, 30]]} ¦ 10/20/30/40 ¦
            unique_value_count_to_be_between ¦ `max_value`: 2 ¦ 1/1.0/2 ¦
            proportion_of_non_null_values_to_be_between ¦ `min_value`: 0.6 ¦ 1/NA ¦ 0
            distinct_values_to_equal_set ¦ `value_set`: [1, 2] ¦ 1/1 ¦ 0
            distinct_values_to_contain_set ¦ `value_set`: [1] ¦ 1/2 ¦
            most_common_value_to_be_in_set ¦ `value_set`: [1] ¦ 1/2 ¦ 0
            most_common_value_to_be_in_set ¦ `value_set`: [1], `ties_okay`: true ¦ 1/2 ¦
            kl_divergence_to_be_less_than ¦ `partition_object`: {`values`: [`a`, `b`], `weights`: [0.5, 0.5]}, `threshold`: 0.69 ¦ a ¦ 0
            kl_divergence_to_be_less_than ¦ `partition_object`: {`bins`: [0, 1, 2], `weights`: [0.5, 0.5]}, `threshold`: 0.7 ¦ 1/2 ¦
            """)
    void anExpectationOnAColumnFailsTheseRows(String type, String kwargs, String cells, @Nullable String rows) {
        Report report =
                suite(expectation("column_" + type, "`column`: `x`, " + kwargs)).validate(csv("x/" + cells));

        assertThat(failures(report)).isEqualTo(Objects.requireNonNullElse(rows, ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '§', textBlock = """
            column_pair_values_to_be_equal ¦ `column_A`: `a`, `column_B`: `b` ¦ 2 3 5
            column_pair_values_to_be_equal ¦ `column_A`: `a`, `column_B`: `b`, `ignore_row_if`: `neither` ¦ 2 3 4 5
            column_pair_values_a_to_be_greater_than_b ¦ `column_A`: `a`, `column_B`: `b`, `ignore_row_if`: `either_value_is_missing` ¦ 1
            column_pair_values_to_be_in_set ¦ `column_A`: `a`, `column_B`: `b`, `value_pairs_set`: [[1, 1], [2, null]] ¦ 5
            compound_columns_to_be_unique ¦ `column_list`: [`a`, `b`] ¦ 2 3
            compound_columns_to_be_unique ¦ `column_list`: [`a`, `b`], `ignore_row_if`: `any_value_is_missing` ¦
            multicolumn_sum_to_equal ¦ `column_list`: [`a`, `b`], `sum_total`: 2 ¦ 2 3 5
            select_column_values_to_be_unique_within_record ¦ `column_list`: [`a`, `b`], `ignore_row_if`: `never` ¦ 1 4
            table_columns_to_match_ordered_list ¦ `column_list`: [`Unnamed: 0`, `a`, `b`] ¦
            table_columns_to_match_set ¦ `column_set`: [`b`, `a`] ¦ 0
            table_columns_to_match_set ¦ `column_set`: [`b`], `exact_match`: false ¦
            table_column_count_to_equal ¦ `value`: 2 ¦ 0
            column_to_exist ¦ `column`: `b`, `column_index`: 1 ¦ 0
            column_to_exist ¦ `column`: `A` ¦ 0
            column_values_to_be_null ¦ `column`: `Unnamed: 0`, `row_condition`: `a == 2 | ~b.notna()` ¦ 2 3 4
            column_values_to_be_null ¦ `column`: `Unnamed: 0`, `row_condition`: `a != 2 and not 0 < b <= 1` ¦ 4
            column_values_to_be_null ¦ `column`: `Unnamed: 0`, `row_condition`: `a not in [1, 2] & b.notnull()` ¦ 5
            column_values_to_be_null ¦ `column`: `a`, `row_condition`: `col('a') >= 2`, `condition_parser`: `great_expectations` ¦ 2 3 5
            column_values_to_be_null ¦ `column`: `a`, `row_condition`: {`type`: `and`, `conditions`: [{`type`: `nullity`, `column`: {`name`: `b`}, `is_null`: false}, {`type`: `comparison`, `column`: {`name`: `a`}, `operator`: `IN`, `parameter`: [2, 3]}]} ¦ 5
            table_row_count_to_equal ¦ `value`: 2, `row_condition`: `a == 2` ¦
            """)
    void anExpectationOnATableFailsTheseRows(String type, String kwargs, @Nullable String rows) {
        Report report = suite(expectation(type, kwargs)).validate(csv(",a,b/p,1,1/q,2,/r,2,/s,,/t,3,1"));

        assertThat(failures(report)).isEqualTo(Objects.requireNonNullElse(rows, ""));
    }

    @Test
    void storedTextIsNeitherANumberNorNull() {
        Source data = jsonLines("{`x`: 1}/{`x`: `1`}/{`x`: `NA`}/{`x`: 1.0}/{`x`: null}");

        assertThat(failures(suite(expectation("column_values_to_be_between", "`column`: `x`, `min_value`: 0"))
                        .validate(data)))
                .isEqualTo("2 3");
    }

    @Test
    void keysOfJsonAreColumnsInTheOrderThatTheyAppear() {
        Contract<Row> suite = suite(
                expectation("table_columns_to_match_ordered_list", "`column_list`: [`b`, `a`]"),
                expectation("column_to_exist", "`column`: `a`"));

        assertThat(suite.validate(jsonLines("{`b`: 1}/{`a`: 1, `b`: 1}")).isValid())
                .isTrue();
        assertThat(suite.validate(jsonLines("{`a`: 1}/{`b`: 1}")).isValid()).isFalse();
    }

    @Test
    void aConditionThatCannotBeDecidedIsAViolation() {
        Contract<Row> suite =
                suite(expectation("column_values_to_not_be_null", "`column`: `x`, `row_condition`: `x > 1`"));

        assertThat(suite.validate(csv("x/a")).violations())
                .singleElement()
                .extracting(Violation::message)
                .asString()
                .contains("\"a\" cannot be compared with 1");
    }
}
