package dev.rowpact.documents.internal.gx;

import static dev.rowpact.documents.internal.gx.Suites.csv;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowpact.Contract;
import dev.rowpact.annotations.Between;
import dev.rowpact.annotations.Compare;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Email;
import dev.rowpact.annotations.ExtraColumns;
import dev.rowpact.annotations.Increasing;
import dev.rowpact.annotations.Length;
import dev.rowpact.annotations.Matches;
import dev.rowpact.annotations.MayBeAbsent;
import dev.rowpact.annotations.NoneOf;
import dev.rowpact.annotations.NotNull;
import dev.rowpact.annotations.OneOf;
import dev.rowpact.annotations.Positive;
import dev.rowpact.annotations.RowCount;
import dev.rowpact.annotations.Stat;
import dev.rowpact.annotations.Statistic;
import dev.rowpact.annotations.Unique;
import dev.rowpact.documents.Documents;
import dev.rowpact.documents.Export;
import dev.rowpact.documents.ExportTarget;
import dev.rowpact.documents.Row;
import dev.rowpact.documents.internal.tree.Trees;
import java.time.LocalDate;
import java.util.Random;
import org.junit.jupiter.api.Test;

public class SuiteExportTest {
    enum Size {
        S,
        L
    }

    @DataContract(extraColumns = ExtraColumns.REJECT)
    @Compare("low <= high < 90")
    @Unique(columns = {"low", "size"})
    @RowCount(min = 2)
    record Exact(
            @Unique @Increasing long id,
            @Between(min = 1, max = 50, maxExclusive = true) int low,
            @Positive Double high,

            @NotNull(mostly = 0.5) @Matches("a.|\\d+x") @Length(max = 3)
            String code,

            @NoneOf("bad") @Matches(value = "(?i)é|B", partial = true)
            String note,

            Size size) {}

    @DataContract
    record Lossy(
            @Email String mail,
            @Matches("\\p{L}+") String name,
            @OneOf({"NA", "EU"}) String region,
            LocalDate day,
            @MayBeAbsent @NotNull String extra) {}

    @DataContract
    record Ranked(
            @Statistic(of = Stat.QUANTILE, quantile = 0.75, max = 7.5)
            double x) {}

    private static String pick(Random random, String usual, String... others) {
        return random.nextInt(12) > 0 ? usual : others[random.nextInt(others.length)];
    }

    @Test
    void whereNothingIsOmittedTheLoadedExportGivesTheSameVerdicts() {
        Contract<Exact> contract = SuiteExportTest_ExactContract.INSTANCE;
        Export export = Export.of(contract, ExportTarget.GX);
        Contract<Row> loaded = Documents.parse(export.text());
        Random random = new Random(8);
        int valid = 0;

        assertThat(export.omissions()).isEmpty();
        for (int table = 0; table < 400; table++) {
            StringBuilder data = new StringBuilder("id,low,high,code,note,size");
            for (int row = 1, rows = 1 + random.nextInt(3); row <= rows; row++) {
                data.append('/')
                        .append(String.join(
                                ",",
                                pick(random, "" + row, "1", "", "1.5", "x"),
                                pick(random, "" + row, "1", "0", "49", "50", "", "3000000000"),
                                pick(random, "60.5", "", "0", "1", "90", "x"),
                                pick(random, "ab", "", "12x", "123x", "٣x", "abc", "xab", "a\u0085"),
                                pick(random, "abc", "", "bad", "É", "é", "z"),
                                pick(random, "S", "", "L", "M")));
            }
            boolean verdict = contract.validate(csv(data.toString())).isValid();
            valid += verdict ? 1 : 0;

            assertThat(loaded.validate(csv(data.toString())).isValid())
                    .as(data.toString())
                    .isEqualTo(verdict);
        }
        assertThat(valid).isBetween(50, 350);
    }

    @Test
    void whatIsLeftOutOrMeansSomethingElseIsListed() {
        Export export = Export.of(SuiteExportTest_LossyContract.INSTANCE, ExportTarget.GX);

        assertThat(String.join("\n", export.omissions()))
                .contains(
                        "mail.email",
                        "name.matches",
                        "may not read \"NA\"",
                        "day: its type, LocalDate, is not checked",
                        "extra.not-null");
        assertThat(export.text()).contains("expect_column_values_to_be_in_set").doesNotContain("regex", "\"extra\"");
    }

    @Test
    void aQuantileKeepsOurInterpolation() {
        Contract<Row> loaded = Documents.parse(Export.of(SuiteExportTest_RankedContract.INSTANCE, ExportTarget.GX)
                .text());

        assertThat(loaded.validate(csv("x/0/10")).isValid()).isTrue();
        assertThat(loaded.validate(csv("x/0/11")).isValid()).isFalse();
    }

    @Test
    void anOldSuiteIsWrittenInTheNewForm() {
        Export export = Export.of(Documents.parse("""
                expectation_suite_name: old
                expectations:
                  - expectation_type: expect_column_values_to_be_null
                    kwargs: {column: x, row_condition: y > 1, condition_parser: pandas, include_config: true}
                    meta: {owner: {team: a}}
                """), ExportTarget.GX);

        assertThat(export.omissions()).isEmpty();
        assertThat(Trees.jsonOrText(export.text()).plain())
                .isEqualTo(Trees.parse("expected", """
                name: old
                meta: {}
                expectations:
                  - type: expect_column_values_to_be_null
                    kwargs: {column: x, row_condition: y > 1, condition_parser: pandas}
                    meta: {owner: {team: a}}
                """).plain());
    }
}
