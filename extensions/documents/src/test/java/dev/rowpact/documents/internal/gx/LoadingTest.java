package dev.rowpact.documents.internal.gx;

import static dev.rowpact.documents.internal.gx.Suites.csv;
import static dev.rowpact.documents.internal.gx.Suites.expectation;
import static dev.rowpact.documents.internal.gx.Suites.failures;
import static dev.rowpact.documents.internal.gx.Suites.suite;
import static dev.rowpact.documents.internal.gx.Suites.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowpact.Report;
import dev.rowpact.documents.Documents;
import dev.rowpact.documents.LoadOptions;
import org.junit.jupiter.api.Test;

public class LoadingTest {
    @Test
    void allThatIsWrongIsRefusedAtOnceWithPlacesAndSuggestions() {
        assertThatThrownBy(() -> suite(
                        expectation("column_values_to_be_uniqe", "`column`: `x`"),
                        expectation("column_values_to_be_in_set", "`column`: `x`, `valueset`: [1]"),
                        expectation("column_values_to_be_between", "`column`: `x`, `min_value`: 2, `max_value`: 1"),
                        expectation("column_values_to_be_null", "`column`: `x`, `row_condition`: `x + 1 > 2`"),
                        expectation("column_values_to_match_regex", "`column`: `x`, `regex`: `\\\\p{L}`"),
                        expectation("table_row_count_to_equal", "`value`: {`$PARAMETER`: `rows`}"),
                        expectation("column_mean_to_be_between", "`column`: `x`, `mostly`: 0.5")))
                .hasMessageContainingAll(
                        "document:1: expectations[0].type",
                        "Did you mean \"expect_column_values_to_be_unique\"",
                        "document:2: expectations[1].kwargs",
                        "Did you mean \"value_set\"",
                        "a minimum above its maximum",
                        "is not understood from \"+\" on",
                        "\\p is not known",
                        "the parameter \"rows\" has no value",
                        "\"mostly\" is not known here");
    }

    @Test
    void whatIsSkippedIsNotedAndNeedsNoColumn() {
        String suite = text(
                expectation("column_values_to_be_null", "`column`: `y`, `row_condition`: `f(y)`"),
                expectation("column_to_exist", "`column`: `x`"));

        Report report = Documents.parse(suite, LoadOptions.defaults().withSkipUnsupported(true))
                .validate(csv("x/1"));

        assertThat(report.isValid()).isTrue();
        assertThat(report.notes()).anyMatch(note -> note.contains("skipped") && note.contains("f(y)"));
    }

    @Test
    void aGivenParameterOverridesTheSuitesOwn() {
        String suite = """
                expectation_suite_name: old
                evaluation_parameters: {most: 4}
                expectations:
                  - expectation_type: expect_column_values_to_be_between
                    kwargs: {column: x, max_value: {$PARAMETER: "(most - 1) * 0.5"}}
                """;

        assertThat(failures(Documents.parse(suite).validate(csv("x/1/2/3")))).isEqualTo("2 3");
        assertThat(failures(Documents.parse(suite, LoadOptions.defaults().withParameter("most", 5))
                        .validate(csv("x/1/2/3"))))
                .isEqualTo("3");
    }

    @Test
    void warningsAndToleratedViolationsLeaveTheDataValid() {
        Report report = suite(
                        "{`type`: `expect_column_to_exist`, `kwargs`: {`column`: `y`}, `severity`: `info`}",
                        expectation("column_values_to_be_unique", "`column`: `x`, `mostly`: 0.5"))
                .validate(csv("x/1/1/2/3/NA"));

        assertThat(failures(report)).isEqualTo("0 1 2");
        assertThat(report.isValid()).isTrue();
    }
}
