package dev.rowpact.documents.internal.gx;

import static dev.rowpact.documents.internal.gx.Suites.csv;
import static dev.rowpact.documents.internal.gx.Suites.expectation;
import static dev.rowpact.documents.internal.gx.Suites.suite;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowpact.Contract;
import dev.rowpact.Detail;
import dev.rowpact.Report;
import dev.rowpact.ValidationOptions;
import dev.rowpact.annotations.Between;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Trimmed;
import dev.rowpact.documents.GxResults;
import dev.rowpact.documents.Row;
import dev.rowpact.documents.internal.tree.Trees;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

public class ResultsTest {
    private static final String DATA = "x,y/1,a/9,b/NA,b/9,b/7,c";
    private static final Contract<Row> SUITE = suite(
            expectation("column_values_to_be_between", "`column`: `x`, `max_value`: 5"),
            expectation("column_mean_to_be_between", "`column`: `x`, `max_value`: 7, `result_format`: `BOOLEAN_ONLY`"),
            expectation("compound_columns_to_be_unique", "`column_list`: [`x`, `y`], `row_condition`: `y == 'b'`"));

    @DataContract
    record Item(@Between(min = 1, max = 5) int x, @Trimmed String y) {}

    private static @Nullable Object at(String json, Object... path) {
        Object value = Trees.jsonOrText(json).plain();
        for (Object step : path) {
            value = step instanceof Integer index
                    ? ((List<?>) requireNonNull(value)).get(index)
                    : ((Map<?, ?>) requireNonNull(value)).get(step);
        }
        return value;
    }

    private static @Nullable Object json(String text) {
        return at(text.replace('`', '"'));
    }

    @Test
    void theCompleteLevelHasEveryFieldAndSurvivesSaving(@TempDir Path folder) {
        SUITE.validate(csv(DATA)).save(folder.resolve("r.json"));

        String result = GxResults.writer(Detail.FULL).render(Report.load(folder.resolve("r.json")));

        assertThat(at(result, "results", 0, "result")).isEqualTo(json("""
                {`element_count`: 5, `missing_count`: 1, `missing_percent`: 20.0, `unexpected_count`: 3,
                 `unexpected_percent`: 75.0, `unexpected_percent_total`: 60.0, `unexpected_percent_nonmissing`: 75.0,
                 `partial_unexpected_list`: [9, 9, 7], `partial_unexpected_index_list`: [1, 3, 4],
                 `partial_unexpected_counts`: [{`value`: 9, `count`: 2}, {`value`: 7, `count`: 1}],
                 `unexpected_list`: [9, 9, 7], `unexpected_index_list`: [1, 3, 4]}"""));
        assertThat(at(result, "results", 0, "expectation_config", "kwargs"))
                .isEqualTo(json("{`column`: `x`, `max_value`: 5}"));
        assertThat(at(result, "results", 1, "result", "observed_value")).isEqualTo(json("6.5"));
        assertThat(at(result, "results", 2, "result", "element_count")).isEqualTo(json("3"));
        assertThat(at(result, "results", 2, "result", "unexpected_list"))
                .isEqualTo(json("[{`x`: 9, `y`: `b`}, {`x`: 9, `y`: `b`}]"));
        assertThat(at(result, "statistics", "successful_expectations")).isEqualTo(json("1"));
        assertThat(at(result, "success")).isEqualTo(false);
    }

    @Test
    void lowerLevelsHaveLessAndAnExpectationMayChooseItsOwn() {
        Report report = SUITE.validate(csv(DATA));

        assertThat(GxResults.writer(Detail.VERDICT).render(report))
                .contains("expect_column_mean_to_be_between")
                .doesNotContain("element_count");
        assertThat(GxResults.writer(Detail.COUNTS).render(report))
                .contains("partial_unexpected_list")
                .doesNotContain("index_list");
        assertThat(GxResults.writer().render(report))
                .contains("partial_unexpected_counts")
                .doesNotContain("\"unexpected_list", "observed_value");
        assertThatThrownBy(() -> GxResults.writer().render(report.withDetail(Detail.VERDICT)))
                .hasMessageContaining("only its verdict");
    }

    @Test
    void aListThatWasNotKeptWholeIsLeftOut() {
        String result = GxResults.writer(Detail.FULL)
                .render(SUITE.validate(csv(DATA), ValidationOptions.defaults().withKeep(1)));

        assertThat(result).doesNotContain("\"unexpected_list\"").contains("the report kept 1 of 3 violations");
    }

    @Test
    void aMissingColumnFailsTheExpectationsThatNameIt() {
        String result = GxResults.writer().render(SUITE.validate(csv("x/1")));

        assertThat(at(result, "results", 2, "exception_info", "exception_message"))
                .isEqualTo("not checked: the data lacks \"y\"");
        assertThat(at(result, "statistics", "unsuccessful_expectations")).isEqualTo(json("1"));
    }

    @Test
    void aRecordsRulesAreWrittenAsTheNearestExpectations() {
        String result = GxResults.writer().render(ResultsTest_ItemContract.INSTANCE.validate(csv("x,y/9,a")));

        assertThat(at(result, "results", 1, "expectation_config", "type"))
                .isEqualTo("expect_column_values_to_be_between");
        assertThat(at(result, "results", 1, "result", "partial_unexpected_list"))
                .isEqualTo(json("[9]"));
        assertThat(at(result, "results", 2, "expectation_config", "type")).isEqualTo("rowpact_trimmed");
    }
}
