package dev.rowpact.blackbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowpact.ColumnResult;
import dev.rowpact.Contract;
import dev.rowpact.Coverage;
import dev.rowpact.Detail;
import dev.rowpact.Report;
import dev.rowpact.Rule;
import dev.rowpact.RuleResult;
import dev.rowpact.Source;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.MayBeAbsent;
import dev.rowpact.annotations.NotBlank;
import dev.rowpact.annotations.OneOf;
import dev.rowpact.annotations.Unique;
import java.time.LocalDate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class ReportContentTest extends Tables {
    @DataContract
    record Visit(
            @Unique int id,
            @OneOf({"a", "b"}) String kind,
            LocalDate day,
            String remark,
            @MayBeAbsent @NotBlank String tag) {}

    private static final Contract<Visit> VISITS = ReportContentTest_VisitContract.INSTANCE;

    /** Of 1,000 rows, 1 to 10 have the kind x, each hundredth has y, and the last repeats the first id. */
    private Source visits() {
        return csv("id,kind,day,remark,spare\n"
                + IntStream.rangeClosed(1, 1_000)
                        .mapToObj(row -> (row == 1_000 ? 1 : row) + ","
                                + (row <= 10 ? "x" : row % 100 == 0 ? "y" : row == 11 ? "z" : "a") + ",,r" + row
                                + ",\n")
                        .collect(joining()));
    }

    private static RuleResult rule(Report report, String id) {
        return report.rules().stream()
                .filter(result -> result.rule().id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void bandsCountEveryViolationWhereverItIsFoundAndHoweverFewAreKept() {
        Report report = VISITS.validate(visits(), ALL.withKeep(1));
        long[] expected = new long[63];
        expected[0] = 11;
        IntStream.rangeClosed(1, 10).forEach(hundred -> expected[(hundred * 100 - 1) / 16]++);

        assertThat(report.rowsPerBand()).isEqualTo(16);
        assertThat(rule(report, "kind.one-of").failedByBand())
                .isEqualTo(LongStream.of(expected).boxed().toList());
        assertThat(rule(report, "id.unique").failedByBand())
                .hasSize(63)
                .endsWith(0L, 1L)
                .containsOnlyOnce(1L);
        assertThat(rule(report, "id.not-null").failedByBand()).isEmpty();
    }

    @Test
    void eachLevelOfDetailAddsToTheOneBefore() {
        Report full = VISITS.validate(visits());
        Report summary = full.withDetail(Detail.SUMMARY);
        Report counts = summary.withDetail(Detail.COUNTS);
        Report verdict = counts.withDetail(Detail.VERDICT);

        assertThat(full.violations()).hasSize(22);
        assertThat(summary.violations()).isEmpty();
        assertThat(rule(summary, "kind.one-of").commonestValues()).hasToString("[x (10), y (10), z (1)]");
        assertThat(rule(counts, "kind.one-of").commonestValues()).isEmpty();
        assertThat(rule(counts, "kind.one-of").sampleValues()).containsExactly("x", "z", "y");
        assertThat(rule(counts, "kind.one-of").passRate()).isEqualTo(0.979);
        assertThat(verdict.rules()).isEmpty();
        assertThat(verdict.isValid()).isFalse();
        assertThat(verdict.violationCount()).isEqualTo(22);
        assertThat(verdict.withDetail(Detail.FULL).detail()).isEqualTo(Detail.VERDICT);
    }

    @Test
    void coverageNamesTheColumnsInWhichAnythingPasses() {
        Report report = VISITS.validate(visits());

        assertThat(report.columns())
                .extracting(ColumnResult::coverage)
                .containsExactly(Coverage.RULES, Coverage.RULES, Coverage.TYPE_ONLY, Coverage.NONE, Coverage.ABSENT);
        assertThat(report.uncheckedColumns()).containsExactly("remark", "spare");
        assertThat(VISITS.validate(visits(), ALL.withColumns(ReportContentTest_VisitContract.KIND))
                        .uncheckedColumns())
                .containsExactly("id", "day", "remark", "spare");
        assertThat(VISITS.validate(file(
                                "v.jsonl",
                                "{\"id\":1,\"kind\":\"a\",\"day\":null,\"remark\":null}\n{\"id\":2,\"late\":1}\n"
                                        .getBytes(UTF_8)))
                        .extraColumns())
                .containsExactly("late");
    }

    @Test
    void aRulesDescriptionNamesItsCondition() {
        assertThat(RethrowTest_StepContract.INSTANCE.rules())
                .extracting(Rule::description)
                .contains("not blank, when applies");
    }

    @Test
    void rejectedRowsAreKeptOnlyOnRequestAndForEachRule() {
        assertThat(VISITS.validate(visits()).rejectedRows()).isEmpty();
        assertThat(VISITS.validate(visits(), ALL.withKeepRows(2)).rejectedRows())
                .hasToString("[row 1: [1, x, , r1, null], row 2: [2, x, , r2, null], row 1000: [1, y, , r1000, null]]");
    }
}
