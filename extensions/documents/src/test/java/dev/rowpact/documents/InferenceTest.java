package dev.rowpact.documents;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowpact.Columns;
import dev.rowpact.ReadOptions;
import dev.rowpact.Report;
import dev.rowpact.Source;
import dev.rowpact.Violation;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InferenceTest {
    private static final InferOptions USUAL = InferOptions.defaults();

    @TempDir
    Path folder;

    private static Inference infer(String name, String text, InferOptions options) {
        return Inference.of(new ByteArrayInputStream(text.getBytes(UTF_8)), name, ReadOptions.defaults(), options);
    }

    private static String table(String header, int rows, IntFunction<String> row) {
        return header + "\n" + IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n"));
    }

    private static Report check(Inference inference, String name, String text) {
        return inference.contract().validate(Source.of(new StringReader(text), name));
    }

    @Test
    void codesThatLookLikeNumbersStayTextOrAreMentioned() {
        Inference parts = infer(
                "t.csv", "App Version,part_id,lot,price,user_id\n1.10,12E3,45E7,1.50,1.0\n1.1,7,8,2.25,2.0\n", USUAL);

        assertThat(parts.text())
                .contains("String appVersion", "String partId", "double lot", "double price", "double userId");
        assertThat(parts.warnings())
                .map(line -> line.split(" may be a number or a code", -1)[0])
                .containsExactly("App Version: \"1.10\"", "part_id: \"12E3\"", "lot: \"45E7\"");
    }

    @Test
    void aColumnOfNothingButNullWordsIsNotRequired() {
        Inference inference = infer("t.csv", "n,x\n1,NA\n2,NA\n", USUAL);

        assertThat(inference.text()).contains("(int n, @NullTokens(\"NA\") String x)");
        assertThat(inference.warnings()).containsExactly("x: it holds only \"NA\", taken as null");
    }

    @Test
    void aTitleThatWasTakenForTheHeaderGetsAHint() {
        assertThat(infer("t.csv", "Sales,,\nMade,today,\nid,name,amount\n1,a,2\n", USUAL)
                        .warnings())
                .anyMatch(line -> line.contains("--header-line"));
        assertThat(infer("t.csv", ",name\n0,a\n1,b\n", USUAL).warnings())
                .noneMatch(line -> line.contains("--header-line"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '^', quoteCharacter = '`', textBlock = """
            1~-2147483648~2147483647        ^ int x
            1~2147483648                    ^ long x
            1~9223372036854775808           ^ @NotNull BigInteger x
            1~NA~                           ^ Integer x
            1~-~NA                          ^ @NullTokens({"-", "NA"}) Integer x
            1~2.5~NaN~1e-3                  ^ double x
            0.41167997173033655~0.1         ^ double x
            0.1234567890123456789~1         ^ @NotNull BigDecimal x
            1,5~2                           ^ @Format("0,00") double x
            1.234,5~2                       ^ @Format("#.##0,00") double x
            1,234,567~2                     ^ @Format("#,##0") int x
            $1,200.50~-$3                   ^ @Format("$#,##0.00") @NotNull BigDecimal x
            12~007                          ^ @NotNull String x
            +4930123456~+331234567          ^ @NotNull String x
            0~1                             ^ int x
            true~false                      ^ boolean x
            Y~N                             ^ @Format("Y|N") boolean x
            F~F                             ^ @NotNull String x
            2024-01-31~2024-02-01           ^ @NotNull LocalDate x
            01/02/2024~13/02/2024           ^ @Format("dd/MM/yyyy") @NotNull LocalDate x
            1/2/2024 9:05~2/13/2024 17:00   ^ @Format("M/d/yyyy H:mm") @NotNull LocalDateTime x
            31-Jan-2024~01-Feb-2024         ^ @Format("dd-MMM-yyyy") @NotNull LocalDate x
            2024-01-31~2024-02-01 10:00:00  ^ @NotNull LocalDateTime x
            2024-01-31T10:00:00Z            ^ @NotNull Instant x
            2024-01-31T10:00:00+01:00       ^ @NotNull OffsetDateTime x
            2024-01-31~2024-02-30           ^ @NotNull String x
            09:30~17:45:10                  ^ @NotNull LocalTime x
            123e4567-e89b-12d3-a456-426614174000 ^ @NotNull UUID x
            ~                               ^ String x
            """)
    void aColumnGetsTheNarrowestTypeThatKeepsItsValues(String cells, String component) {
        Inference inference = infer("t.tsv", "n\tx\n1\t" + cells.replace("~", "\n1\t"), USUAL);

        assertThat(inference.text()).contains("(int n, " + component + ")");
        assertThat(inference.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '^', textBlock = """
            03/04/2024~05/06/2024 ^ String    ^ --date-order
            1,234~5,678           ^ String    ^ --decimal-mark
            1.234~5.678           ^ double    ^ took the point
            31/12/99~01/01/24     ^ String    ^ no century
            20240131~20240201     ^ int       ^ yyyyMMdd
            """)
    void whatIsAmbiguousIsSaid(String cells, String type, String warning) {
        Inference inference = infer("t.tsv", "n\tx\n1\t" + cells.replace("~", "\n1\t"), USUAL);

        assertThat(inference.text()).contains(type + " x)", "@param x ");
        assertThat(inference.warnings()).singleElement().asString().contains(warning);
    }

    @Test
    void proofThatComesAfterTheRuntimesSampleBecomesAFormat() {
        String late = table("day;amount", 12_000, row -> row < 11_999 ? "03/04/2024;1.234" : "03/24/2024;0.5");

        Inference inference = infer("late.csv", late, USUAL);

        assertThat(inference.text())
                .contains("@Format(\"MM/dd/yyyy\") @NotNull LocalDate day", "@Format(\"0.00\") double amount");
        assertThat(inference.acceptsData()).isTrue();
    }

    @Test
    void aTypeThatTheRuntimeWouldRefuseGivesWayToText() {
        String late = table("n,day", 12_000, row -> row < 11_999 ? "1,03/04/2024" : "1,24.03.2024");

        Inference inference = infer("late.csv", late, USUAL);

        assertThat(inference.text()).contains("@NotNull String day");
        assertThat(inference.warnings()).singleElement().asString().contains("LocalDate fails at late.csv:2");
        assertThat(inference.acceptsData()).isTrue();
    }

    @Test
    void onlyAHeaderThatLooseMatchingWouldMissGetsAColumnName() {
        String text = infer(
                        "daily_sales_2024-01.csv",
                        "Order ID,class,Mass (g),a b,a_b,sex,land\n1,2,NA,4,5,NA,NA\n1,2,3,4,5,male,DE",
                        USUAL)
                .text();

        assertThat(text).endsWith("""
                public record DailySales(
                        int orderId,
                        int class_,
                        @ColumnName("Mass (g)") Integer massG,
                        @ColumnName("a b") int aB,
                        @ColumnName("a_b") int aB2,
                        @NullTokens("NA") String sex,
                        @NotNull String land) {}
                """);
    }

    @Test
    void nestedValuesBecomeRecordsListsAndMaps() {
        String json = """
                {"id": "7", "items": [{"sku": "a", "at": "2024-01-31"}, {"sku": "b"}], "by_year": {"2023": 1, "2024": 2.5}, "odd": 1}
                {"id": "8", "items": [], "by_year": {}, "odd": [1], "late": [[true, null]]}
                """;

        Inference inference = infer("orders.jsonl", json, USUAL);

        assertThat(inference.text())
                .contains(
                        "@NotNull String id",
                        "@NotNull List<@NotNull Item> items",
                        "Map<String, @NotNull Double> byYear",
                        " List<@NotNull List<Boolean>> late",
                        "record Item(@NotNull String sku, LocalDate at)");
        assertThat(inference.warnings()).singleElement().asString().startsWith("odd: it mixes");
        assertThat(CompiledRecords.of("Orders", inference.text())
                        .validate(Source.of(new StringReader(json), "x.jsonl"))
                        .isValid())
                .isTrue();
    }

    @Test
    void brokenDataIsNamedAndDoesNotSpoilTheTypes() {
        byte[] broken = "a,b\n\u00c3\u00a9,1\nx,2,3\ny,\u00ff\nz,4".getBytes(ISO_8859_1);

        Inference inference = Inference.of(new ByteArrayInputStream(broken), "t.csv", ReadOptions.defaults(), USUAL);

        assertThat(inference.acceptsData()).isFalse();
        assertThat(inference.text()).contains("int b");
        assertThat(inference.warnings())
                .satisfiesExactly(
                        first -> assertThat(first).contains("broken", "t.csv:3"),
                        second -> assertThat(second).contains("t.csv:4"));
    }

    @Test
    void aColumnOfRawBytesIsLeftOut() {
        Source typed = Source.of(
                Columns.empty().with("n", new int[] {1, 2}).with("blob", List.of(new byte[] {'a'}, new byte[] {-1})),
                "t");

        Inference inference = Inference.of(List.of(typed), USUAL);

        assertThat(inference.text()).contains("T(int n)");
        assertThat(inference.warnings()).singleElement().asString().startsWith("blob: it holds bytes");
    }

    @Test
    void headersThatCannotNameColumnsAreSaid() {
        Inference twice = infer("t.csv", "a,a\n1,x", USUAL);
        Inference blank = infer("t.csv", ",a\n0,x", USUAL);

        assertThat(twice.text()).contains("byPosition = true", "(int a, @NotNull String a2)");
        assertThat(twice.warnings()).singleElement().asString().contains("\"a\" more than once");
        assertThat(blank.warnings()).singleElement().asString().startsWith("column 1: it has no name");
        assertThat(infer("t.csv", "1,x\n2,y", USUAL).warnings())
                .singleElement()
                .asString()
                .contains("--no-header");
        assertThatThrownBy(() -> infer("t.json", "[{}]", USUAL)).hasMessageContaining("no column");
    }

    @Test
    void aSampleIsAllThatIsReadOfAnEndlessStream() {
        InputStream endless = new InputStream() {
            private long at;

            @Override
            public int read() {
                return at++ % 2 == 1 ? '\n' : at == 1 ? 'n' : '7';
            }

            @Override
            public int read(byte[] into, int offset, int length) {
                IntStream.range(offset, offset + length).forEach(i -> into[i] = (byte) read());
                return length;
            }
        };

        Inference inference = Inference.of(endless, "sevens", ReadOptions.defaults(), USUAL.withSample(50));

        assertThat(inference.text()).contains("a sample of 50 rows", "Sevens(int n)");
        assertThat(inference.acceptsData()).isTrue();
    }

    @Test
    void withoutNullableColumnsANullIsAWarning() {
        Inference inference = infer("t.csv", "a,b\n1,\n2,3", USUAL.withNullable(false));

        assertThat(inference.text()).contains("int a, @NotNull(severity = Severity.WARNING) Integer b");
        assertThat(inference.reports().get(0).warningCount()).isEqualTo(1);
        assertThat(inference.acceptsData()).isTrue();
    }

    @Test
    void aProfileHasRulesThatLaterDataKeepsAndBadDataBreaks() {
        String header = "order_id,size,weight,note,shop_id";
        IntFunction<String> row = i -> (i + 1) + "," + "SML".charAt(i % 3) + "," + (20 + i * 7 % 100 / 2.5) + ",n"
                + i * i + "," + (i == 99 ? 500 : 500 + i * 37 % 99);
        Inference inference = infer("t.csv", table(header, 100, row), USUAL.withProfile(true));

        assertThat(inference.text())
                .contains(
                        "@Unique @Positive @Increasing(strict = true) int orderId",
                        "@OneOf({\"L\", \"M\", \"S\"}) String size",
                        "@Between(min = 10, max = 70) double weight",
                        "@NotNull String note",
                        " @Positive int shopId",
                        "@param weight Seen from 20 to 59.6.")
                .containsOnlyOnce("@Unique ");
        assertThat(check(inference, "t.csv", table(header, 100, i -> row.apply(i + 100)))
                        .violations())
                .isEmpty();
        assertThat(check(inference, "t.csv", header + "\n1,S,30,a,1\n1,XL,600,b,1")
                        .violations())
                .extracting(Violation::rule)
                .containsExactly("unique", "increasing", "one-of", "between");
        assertThat(inference.reports().get(0).columns().get(2).statistics()).isNotNull();
    }

    @Test
    void aPairOfColumnsCanBeTheKey() {
        String text = table("land,year,value", 200, i -> "L" + i / 10 + "," + (2000 + i % 10) + "," + i % 7);

        assertThat(infer("t.csv", text, USUAL.withProfile(true)).text())
                .contains("@Unique(columns = {\"land\", \"year\"})");
    }

    @Test
    void batchesGiveBoundsThatAnOddBatchBreaks() throws IOException {
        List<Source> batches = new ArrayList<>();
        for (int day = 1; day <= 4; day++) {
            String extra = day == 4 ? ",1" : "";
            String text = table(
                    day == 4 ? "Unit Price,tip,added" : "unit_price,tip",
                    200 + day * 5,
                    i -> 10 + i % 9 + "," + (i % 10 == 0 ? "" : "1") + extra);
            batches.add(Source.of(Files.writeString(folder.resolve("sales-0" + day + ".csv"), text)));
        }

        Inference inference = Inference.of(batches, USUAL);

        assertThat(inference.acceptsData()).isTrue();
        assertThat(inference.text()).contains("record Sales(", "@MayBeAbsent", "A batch had 205 to 220 rows.");
        assertThat(check(
                                inference,
                                "t.csv",
                                table("unit_price,tip", 230, i -> 10 + i % 9 + "," + (i % 9 == 0 ? "" : "1")))
                        .isValid())
                .isTrue();
        assertThat(check(inference, "t.csv", table("unit_price,tip", 20, i -> "17," + (i % 2 == 0 ? "" : "1")))
                        .rules())
                .filteredOn(result -> !result.passed() && !result.skipped())
                .extracting(result -> result.rule().id())
                .containsExactlyInAnyOrder("unitPrice.statistic", "tip.not-null", "row-count");
    }

    @Test
    void aTableTooWideForARecordBecomesADocument() {
        IntFunction<String> wide = width -> table(
                IntStream.range(0, width).mapToObj(i -> "Gene " + i).collect(Collectors.joining(",")),
                2,
                row -> String.join(",", Collections.nCopies(width, row + ".5")));

        Inference widest = infer("t.csv", wide.apply(254), USUAL.withProfile(true));
        Inference tooWide = infer("t.csv", wide.apply(255), USUAL);

        assertThat(CompiledRecords.of("T", widest.text()).columns()).hasSize(254);
        assertThat(tooWide.isRecord()).isFalse();
        assertThat(tooWide.warnings()).singleElement().asString().contains("255 columns");
        assertThat(Documents.parse(tooWide.text())
                        .validate(Source.of(new StringReader(wide.apply(255).replace("1.5", "x")), "t.csv"))
                        .violationCount())
                .isEqualTo(255);
        assertThat(tooWide.acceptsData()).isTrue();
    }
}
