package dev.rowpact.blackbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowpact.Detail;
import dev.rowpact.Report;
import dev.rowpact.ReportWriter;
import dev.rowpact.Source;
import dev.rowpact.Violation;
import dev.rowpact.annotations.Between;
import dev.rowpact.annotations.Check;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.ExtraColumns;
import dev.rowpact.annotations.Length;
import dev.rowpact.annotations.Matches;
import dev.rowpact.annotations.MayBeAbsent;
import dev.rowpact.annotations.OneOf;
import dev.rowpact.annotations.Severity;
import dev.rowpact.annotations.Trimmed;
import dev.rowpact.annotations.Unique;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.xml.sax.InputSource;

class CiFormatsTest extends Tables {
    @DataContract(name = "Mixed")
    record Mixed(
            @Between(max = 5) Integer hard,
            @Between(max = 5, mostly = 0.5) Integer soft,
            @Between(max = 5, severity = Severity.WARNING) Integer hint,
            @Between(max = 5) @MayBeAbsent Integer gone,
            @Between(max = 5) Integer fine) {}

    @DataContract(extraColumns = ExtraColumns.REJECT)
    record Loud(
            @OneOf("a") @Unique @Matches("a") @Length(max = 1) @Trimmed
            String text,

            Integer n) {
        @Check
        static String quotes(String text) {
            return "bad: " + text;
        }

        @Check
        static boolean fails(String text) {
            throw new IllegalArgumentException(text);
        }
    }

    private static final String MIXED = "hard,soft,hint,fine\n9,9,9,1\n1,1,1,1\n";
    private static final List<String> HOSTILE = List.of(
            "]]></failure><x a=\"&amp;'",
            "\033]0;title\007\u009b2J\r\n",
            "\0\uFFFF\uD800 \uDC00",
            "\u202Eabc",
            "=1+1",
            "x;=1+1");

    private Report mixed(String csv) {
        return CiFormatsTest_MixedContract.INSTANCE.validate(Source.of(new StringReader(csv), "m.csv"));
    }

    private static Report loud(String text) {
        return CiFormatsTest_LoudContract.INSTANCE.validate(
                Source.ofMaps(Collections.nCopies(60, Map.of("text", text, "n", text, text, "")), text),
                ALL.withKeepRows(2));
    }

    private static String query(String xml, String path) throws Exception {
        return XPathFactory.newInstance()
                .newXPath()
                .evaluate(
                        path,
                        DocumentBuilderFactory.newInstance()
                                .newDocumentBuilder()
                                .parse(new InputSource(new StringReader(xml))));
    }

    @Test
    void junitHasACaseForEachRuleAndFailsOnlyWhatMakesTheDataInvalid() throws Exception {
        String xml = ReportWriter.junit().render(mixed(MIXED));

        assertThat(
                        query(
                                xml,
                                "concat(/*/@tests, /*/@failures, /*/@skipped, count(//testcase), count(//failure), count(//skipped))"))
                .isEqualTo("511511");
        assertThat(query(xml, "//testcase[@name='hard.between']/failure"))
                .contains("50.0% of 2", "m.csv:2: hard: 9 is not at most 5");
        assertThat(query(xml, "//testcase[@name='soft.between']/system-out")).startsWith("tolerated: 1 violation");
        assertThat(query(xml, "//testcase[@name='hint.between']/system-out")).startsWith("warning: 1 violation");
        assertThat(query(xml, "//testcase[skipped]/@name")).isEqualTo("gone.between");
    }

    @ParameterizedTest
    @EnumSource(Detail.class)
    void junitKeepsTheVerdictAtEveryLevelOfDetail(Detail detail) throws Exception {
        String xml = ReportWriter.junit()
                .render(List.of(
                        mixed("hard,soft,hint,fine\n1,1,9,1\n").withDetail(detail),
                        mixed(MIXED).withDetail(detail)));

        assertThat(query(xml, "concat(count(//testsuite[1]//failure), count(//testsuite[2]//failure), /*/@failures)"))
                .isEqualTo("011");
    }

    @Test
    void junitStaysSmallHoweverManyViolationsThereAre() {
        assertThat(ReportWriter.junit().render(mixed(MIXED + "9,9,9,9\n".repeat(20_000))))
                .hasSizeLessThan(10_000)
                .contains("and 19,981 more");
    }

    @Test
    void csvHasARowForEachViolation() {
        assertThat(ReportWriter.csv()
                        .render(List.of(mixed("hard,soft,hint,fine\n9,1,7,1\n"), mixed("hard,soft,hint\n1,1,1\n"))))
                .isEqualTo("""
        source,row,line,column,rule,ruleId,severity,value,message
        m.csv,1,2,hard,between,hard.between,error,9,9 is not at most 5
        m.csv,1,2,hint,between,hint.between,warning,7,7 is not at most 5
        m.csv,,,fine,missing-column,fine.missing-column,error,,the column is missing
        """);
    }

    @Test
    void noCellHeaderOrFileNameSteersATerminalBreaksXmlOrStartsAFormula() throws Exception {
        for (String text : HOSTILE) {
            Report report = loud(text);
            for (ReportWriter writer : List.of(
                    ReportWriter.text(),
                    ReportWriter.text().withEveryViolation(true).withEveryRule(true),
                    ReportWriter.json(),
                    ReportWriter.junit(),
                    ReportWriter.csv())) {
                assertThat(writer.render(report)).doesNotContainPattern("[\\p{Cc}\\p{Cf}\\p{Cs}\\uFFFF&&[^\\n]]");
            }
            assertThat(query(ReportWriter.junit().render(report), "count(//x)")).isEqualTo("0");
            assertThat(ReportWriter.csv().render(report))
                    .doesNotContainPattern("(?m)(^|,|;)=")
                    .hasLineCount((int) report.violationCount() + 1);
        }
        assertThat(query(ReportWriter.junit().render(loud(HOSTILE.get(0) + "😀")), "//testsuite/@name"))
                .isEqualTo(HOSTILE.get(0) + "😀");
    }

    @Test
    void everyKindOfMessageShortensAVeryLongValue() {
        Report report = loud("9".repeat(50_000));

        assertThat(report.violations())
                .extracting(Violation::rule)
                .contains("one-of", "unique", "matches", "length", "type", "quotes", "fails", "extra-column");
        assertThat(report.violations())
                .allSatisfy(v -> assertThat(v.message().length())
                        .isLessThanOrEqualTo(v.rule().equals("quotes") ? 1000 : 500));
    }

    @Test
    void aFileIsSavedWholeOrNotAtAll() throws IOException {
        Path file = Files.writeString(folder.resolve("report.xml"), "old");
        ReportWriter failing = (reports, out) -> {
            out.write("half".repeat(100_000));
            throw new IOException("no space");
        };

        assertThatThrownBy(() -> failing.save(mixed(MIXED), file)).hasMessageEndingWith("report.xml: no space");
        assertThatThrownBy(() -> ReportWriter.junit().save(List.of(), file)).hasMessage("there is no report to write");
        assertThat(folder.toFile().list()).containsExactly("report.xml");
        assertThat(file).hasContent("old");
        ReportWriter.junit().save(mixed(MIXED), file);
        assertThat(file).content().startsWith("<?xml");
    }
}
