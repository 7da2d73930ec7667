package dev.rowpact.blackbox;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowpact.Contract;
import dev.rowpact.Detail;
import dev.rowpact.Report;
import dev.rowpact.ReportWriter;
import dev.rowpact.Source;
import dev.rowpact.ValidationOptions;
import dev.rowpact.annotations.Between;
import dev.rowpact.annotations.ColumnName;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Length;
import dev.rowpact.annotations.OneOf;
import dev.rowpact.annotations.Severity;
import dev.rowpact.annotations.Stat;
import dev.rowpact.annotations.Statistic;
import java.io.StringReader;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TextFormatTest extends Tables {
    @DataContract
    record Sale(
            @Between(min = 1, max = 9, meta = "owner=shop") int n,
            @OneOf(value = "a", severity = Severity.WARNING) String tag,
            String remark) {}

    @DataContract
    record Names(
            @ColumnName("名前") @Length(max = 1) String wide,
            @ColumnName("cafe\u0301") @Length(max = 1) String accented) {}

    @DataContract
    record Mean(@Statistic(of = Stat.MEAN, max = 5) int n) {}

    private static final Contract<Sale> SALES = TextFormatTest_SaleContract.INSTANCE;
    private static final String LONG =
            "n,tag,remark,more\n" + "0,a,,\n".repeat(58) + "10,b,,\n11,a,,\n" + "1,a,,\n".repeat(140);

    private static Report report(Contract<?> contract, String csv, ValidationOptions options) {
        return contract.validate(Source.of(new StringReader(csv), "s.csv"), options);
    }

    @Test
    void aLongReportIsSummedUpByRuleWithExamplesThatDiffer() {
        assertThat(report(SALES, LONG, ALL).toText()).isEqualTo("""
        s.csv:2: n: 0 is not between 1 and 9
        s.csv:60: n: 10 is not between 1 and 9
        s.csv:61: n: 11 is not between 1 and 9
            and 57 more; commonest: "0" (58), "10" (1), "11" (1)
        s.csv:60: warning: tag: "b" is not one of a

        column  rule     result   violations  share  rows     expected
        n       between  failed           60  30.0%  1 to 60  between 1 and 9
        tag     one-of   warning           1   0.5%  59       one of a
        1 other rule passed
        --detail full lists every violation

        s.csv: note: no rule checks remark, more
        60 violations in 60 of 200 rows; 1 warning
        """);
    }

    @Test
    void whatComesFromTheKeptViolationsAloneSaysSo() {
        assertThat(report(SALES, LONG, ALL.withKeep(5)).toText())
                .contains("commonest of the first 5: \"0\" (5)", "1 to ~60", "the report kept 6 violations");
    }

    @Test
    void everyViolationAndEveryRuleAreListedOnRequest() {
        String text =
                ReportWriter.text().withEveryViolation(true).withEveryRule(true).render(report(SALES, LONG, ALL));

        assertThat(text.lines().filter(line -> line.matches("s.csv:\\d+: .*"))).hasSize(61);
        assertThat(text)
                .contains("max=9", "meta: owner=shop", "severity=warning")
                .containsPattern("n +not-null +passed");
    }

    @Test
    void eachLevelOfDetailAddsToTheOneBefore() {
        Report report = report(SALES, LONG, ALL);

        assertThat(report.withDetail(Detail.VERDICT).toText())
                .isEqualTo("60 violations in 60 of 200 rows; 1 warning\n");
        assertThat(report.withDetail(Detail.COUNTS).toText())
                .contains("30.0%", "such as \"0\", \"10\", \"11\"")
                .doesNotContain("commonest", "s.csv:2");
        assertThat(report.withDetail(Detail.SUMMARY).toText())
                .contains("30.0%", "commonest: \"0\" (58)")
                .doesNotContain("s.csv:2");
    }

    @Test
    void aStatisticThatPassesStillGivesItsObservedValue() {
        assertThat(report(TextFormatTest_MeanContract.INSTANCE, "n\n1\n4\n", ALL)
                        .withDetail(Detail.COUNTS)
                        .toText())
                .contains("observed")
                .containsPattern("passed +2.5 ");
    }

    @Test
    void statisticsAreATableWithEstimatesMarked() {
        String many = IntStream.range(0, 200_000)
                .mapToObj(i -> "1,a,r" + i + "\n")
                .collect(joining("", "n,tag,remark\n", ""));

        assertThat(report(SALES, "n,tag,remark\n1,a,\n3,a,\n5,,\n", ALL.withStatistics(true))
                        .toText())
                .containsPattern("\nn +3 +0 +3 +1 +5 +3 +2 ")
                .contains("commonest: \"a\" (2)")
                .doesNotContain("~");
        assertThat(report(SALES, many, ALL.withStatistics(true)).toText())
                .containsPattern("\nremark +200,000 +0 +~")
                .contains("~ marks an estimate");
    }

    @Test
    void wideAndCombiningCharactersKeepTheTableAligned() {
        assertThat(report(TextFormatTest_NamesContract.INSTANCE, "名前,cafe\u0301\nxx,yy\n", ALL)
                        .withDetail(Detail.COUNTS)
                        .toText())
                .contains("column  rule  ", "\n名前    length", "\ncafe\u0301    length");
    }

    @Test
    void rejectedRowsAreATableWithTheBadCellColoured() {
        Report report = report(SALES, "n,tag,remark\n1,a,\n0,a,😀\n", ALL.withKeepRows(1));

        assertThat(report.toText()).startsWith("""
        rejected row  line  n  tag  remark
                   2     3  0  a    😀
        """);
        assertThat(ReportWriter.text().withColor(true).render(report)).contains("\033[1;31m0\033[0m");
    }

    @Test
    void colourChangesNothingButTheColour() {
        Report report = report(SALES, LONG, ALL);

        assertThat(ReportWriter.text().withColor(true).render(report).replaceAll("\033\\[[\\d;]+m", ""))
                .isEqualTo(report.toText());
    }
}
