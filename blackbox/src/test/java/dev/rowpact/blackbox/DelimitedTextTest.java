package dev.rowpact.blackbox;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.rowpact.Contract;
import dev.rowpact.ReadOptions;
import dev.rowpact.Report;
import dev.rowpact.Source;
import dev.rowpact.Violation;
import dev.rowpact.annotations.Between;
import dev.rowpact.annotations.ColumnName;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Format;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.text.NumberFormat;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class DelimitedTextTest extends Tables {
    @DataContract
    record Sale(
            int id,
            @ColumnName("Città") String city,
            @Between(min = -5000) BigDecimal amount,
            LocalDate day) {}

    static final Contract<Sale> SALES = DelimitedTextTest_SaleContract.INSTANCE;
    static final String CLEAN = "id,Città,amount,day\n1,Köln,8100.25,2024-01-31\n2,\"a \"\"b\"\"\",-12.5,2024-03-02\n";
    static final List<Sale> EXPECTED = List.of(
            new Sale(1, "Köln", new BigDecimal("8100.25"), LocalDate.of(2024, 1, 31)),
            new Sale(2, "a \"b\"", new BigDecimal("-12.5"), LocalDate.of(2024, 3, 2)));

    private static Arguments text(String content, String note) {
        return Arguments.of(content.getBytes(UTF_8), note);
    }

    private static Arguments encoded(String content, String encoding, String note) {
        return Arguments.of(content.getBytes(Charset.forName(encoding)), note);
    }

    static Stream<Arguments> sameTable() {
        return Stream.of(
                text(CLEAN, ""),
                text("\uFEFF" + CLEAN, ""),
                text(CLEAN.replace("\n", "\r"), ""),
                text(CLEAN.replace("\n", "\r\n").strip(), ""),
                text(CLEAN.replace("à", "a\u0300"), ""),
                text(CLEAN.replace("\"a \"\"b\"\"\"", "a \"b\""), ""),
                encoded(CLEAN, "windows-1252", "read as windows-1252"),
                encoded(CLEAN, "UTF-16", "read as UTF-16BE"),
                encoded("\uFEFF" + CLEAN, "UTF-16LE", "read as UTF-16LE"),
                encoded(CLEAN, "UTF-16LE", "read as UTF-16LE"),
                encoded(CLEAN, "UTF-16BE", "read as UTF-16BE"),
                text(CLEAN.replace(',', '\t'), "took the tab as the separator"),
                text(CLEAN.replace(',', '|'), "took \"|\" as the separator"),
                text("sep=^\n" + CLEAN.replace(',', '^'), "took \"^\" as the separator"),
                text(
                        "Sales; \"Q1\n\nby: id, amount\n" + CLEAN,
                        "took line 4 as the header, and skipped 2 rows above it"),
                text(CLEAN.replace("\n2", "\n\n, ,,\n\"\",\"\",\"\",\"\"\n2"), "skipped 3 blank rows"),
                text(CLEAN.replace("\n", ",,\n"), "ignored separators at the ends of rows"),
                text(CLEAN.replace("31\n", "31,\n").replace("02\n", "02,\n"), "ignored separators at the ends of rows"),
                text(CLEAN.substring(CLEAN.indexOf('\n') + 1), "found no header, and matched the columns by position"),
                text(CLEAN.replace(",K", ", K"), "dropped spaces around cells in Città"),
                text(CLEAN.replace(",\"a", ",\t\"a"), "dropped spaces around quoted cells"),
                text(CLEAN.replace(",\"a", ", \"a"), "dropped spaces around quoted cells"),
                text(
                        CLEAN.replace("8100.25", "\"8,100.25\""),
                        "read numbers with marks between thousands or a Unicode minus in amount"),
                text(
                        CLEAN.replace("8100", "8'100").replace("-12", "\u221212"),
                        "read numbers with marks between thousands or a Unicode minus in amount"),
                text(
                        CLEAN.replace("8100.25", "\"8100,25\"").replace("-12.5", "\"-12,5\""),
                        "took the comma as the decimal mark in id, amount"),
                text(
                        CLEAN.replace("2024-01-31", "31.01.2024").replace("2024-03-02", "2.3.2024"),
                        "read dates with the day first in day"),
                text(
                        CLEAN.replace("2024-01-31", "01/31/2024").replace("2024-03-02", "03/02/2024"),
                        "read dates with the month first in day"),
                text(
                        CLEAN.replace("2024-01-31", "31-Jan-2024")
                                .replace("2024-03-02", "\"Saturday, March 2nd, 2024\""),
                        "read dates or times that are not in ISO form in day"),
                text(
                        CLEAN.replace("2024-01-31", "20240131").replace("2024-03-02", "2024/3/2 00:00:00"),
                        "read dates or times that are not in ISO form in day"));
    }

    @ParameterizedTest(name = "{index}: {1}")
    @MethodSource("sameTable")
    void aTableSavedAnotherWayGivesTheSameRecordsAndOneNote(byte[] content, String note) {
        Source source = file("data.csv", content);

        assertThat(records(SALES, source)).isEqualTo(EXPECTED);
        assertThat(String.join("\n", SALES.validate(source).notes())).isEqualTo(note);
    }

    @Test
    void aGermanExportIsRead() {
        String german = "id;Città;amount;day\r\n1;Köln;8.100,25;31.01.2024\r\n2;\"a \"\"b\"\"\";-12,5;02.03.2024\r\n";
        assertThat(records(SALES, file("data.csv", german.getBytes(ISO_8859_1))))
                .isEqualTo(EXPECTED);
        assertThat(records(SALES, german.replace("8.100", "8\u202F100"))).isEqualTo(EXPECTED);
    }

    @DataContract
    record Word(String word) {}

    private static byte[] joined(String ascii, byte[] one, byte[] other) {
        return ByteBuffer.allocate(ascii.length() + one.length + other.length)
                .put(ascii.getBytes(UTF_8))
                .put(one)
                .put(other)
                .array();
    }

    @Test
    void theEncodingIsSettledAtTheFirstByteBeyondAsciiHoweverLate() {
        String start = "word\n" + "plain\n".repeat(300_000);
        Contract<Word> words = DelimitedTextTest_WordContract.INSTANCE;
        byte[] latin = "café\n".getBytes(ISO_8859_1);

        assertThat(records(words, file("a.csv", joined(start, latin, latin)))).endsWith(new Word("café"));
        Report mixed = words.validate(file("b.csv", joined(start, latin, "café\n".getBytes(UTF_8))));
        assertThat(mixed.violations())
                .extracting(Violation::line, Violation::rule, Violation::value)
                .containsExactly(tuple(300_002L, "type", "caf\\xE9"));
        assertThat(records(
                        words,
                        file("c.csv", "word\nŁódź\n".getBytes(Charset.forName("ISO-8859-2")))
                                .with(ReadOptions.defaults().withEncoding(Charset.forName("ISO-8859-2")))))
                .containsExactly(new Word("Łódź"));
    }

    @Test
    void bytesThatTheChosenEncodingCannotExplainAreNeverReplacedInSilence() {
        Contract<Word> words = DelimitedTextTest_WordContract.INSTANCE;

        assertThat(places(words.validate(file("a.csv", joined("word\n", new byte[] {(byte) 0x81}, new byte[0])))))
                .containsExactly("1 word type");
        assertThatThrownBy(
                        () -> words.validate(file("c.csv", "word\nМосква\n".getBytes(Charset.forName("windows-1251")))))
                .hasMessageContaining("--encoding");
        byte[] thenUtf8 = joined("word\n", "é\n".repeat(100_000).getBytes(ISO_8859_1), "é\n".getBytes(UTF_8));
        assertThat(places(words.validate(file("b.csv", thenUtf8)))).containsExactly("100001 word type");
    }

    @DataContract
    record Pair(Double x, Double y, LocalDate from, LocalDate to) {}

    private static final Contract<Pair> PAIRS = DelimitedTextTest_PairContract.INSTANCE;

    @Test
    void whatIsUnprovedIsAmbiguousAndAnOptionSettlesIt() {
        Source source = csv("x;y;from;to\n1,234;1.234;03/04/2024;05/05/2024\n");

        assertThat(places(PAIRS.validate(source))).containsExactly("1 x type", "1 y type", "1 from type");
        assertThat(messages(PAIRS.validate(source)))
                .allMatch(message -> message.matches(".*is ambiguous.*@Format.*--d.*"));
        assertThat(records(
                        PAIRS,
                        source.with(
                                ReadOptions.defaults().withDecimalMark(',').withDateOrder(ReadOptions.DateOrder.MDY))))
                .containsExactly(new Pair(1.234, 1234.0, LocalDate.of(2024, 3, 4), LocalDate.of(2024, 5, 5)));
        assertThat(records(PAIRS, "x,y,from,to\n1.234,,,\n")).containsExactly(new Pair(1.234, null, null, null));
        assertThat(places(PAIRS, "x,y,from,to\n\"1,23,4\",1 2,31/01/24,\"Mon, 2 Mar 2024\"\n"))
                .containsExactly("1 x type", "1 y type", "1 from type", "1 to type");
    }

    @Test
    void aColumnIsSettledByMostOfItsCellsElseByTheOtherColumns() {
        String csv = "x;y;from;to\n1,5;1.234;13/01/2024;01/02/2024\n2,5;;14/01/2024;\n3.5;;01/15/2024;\n";

        assertThat(records(PAIRS, csv).get(0))
                .isEqualTo(new Pair(1.5, 1234.0, LocalDate.of(2024, 1, 13), LocalDate.of(2024, 2, 1)));
        assertThat(places(PAIRS, csv)).containsExactly("3 x type", "3 from type");
    }

    @Test
    void proofCountsOnlyInTheFirstTenThousandRows() {
        String start = "x;y;from;to\n1,234;;;\n" + "1;;;\n".repeat(9_998);

        assertThat(places(PAIRS, start + "1,5;;;\n")).isEmpty();
        assertThat(places(PAIRS, start + "1;;;\n1,5;;;\n")).containsExactly("1 x type", "10001 x type");
    }

    @DataContract
    record Moment(LocalDateTime local, Instant instant, LocalTime time, Boolean flag, Double real) {}

    @Test
    void timesBooleansAndInfinitiesHaveTheirUsualSpellingsAndLoseNothing() {
        Contract<Moment> moments = DelimitedTextTest_MomentContract.INSTANCE;
        String csv = """
                local,instant,time,flag,real
                1/31/2024 12:05 AM,2024-01-31 10:00:00.5+0100,9:05:07 pm,YES,-inf
                2024-01-31T10:00Z,2024-01-31 10:00,13:00 PM,2,
                """;

        assertThat(records(moments, csv))
                .containsExactly(new Moment(
                        LocalDateTime.of(2024, 1, 31, 0, 5),
                        Instant.parse("2024-01-31T09:00:00.5Z"),
                        LocalTime.of(21, 5, 7),
                        true,
                        Double.NEGATIVE_INFINITY));
        assertThat(places(moments, csv))
                .containsExactly("2 local type", "2 instant type", "2 time type", "2 flag type");
    }

    @Test
    void randomNumbersAndDatesInAnyLocaleReadAsTheJdkWroteThem() {
        Random random = new Random(9);
        for (Locale locale : List.of(
                Locale.US,
                Locale.GERMANY,
                Locale.FRANCE,
                Locale.forLanguageTag("de-CH"),
                Locale.forLanguageTag("sv"))) {
            NumberFormat numbers = NumberFormat.getInstance(locale);
            DateTimeFormatter dates = DateTimeFormatter.ofPattern(
                    List.of("d/M/yyyy", "MM-dd-yyyy", "dd.MM.yyyy", "d MMM yyyy", "yyyy.MM.dd")
                            .get(random.nextInt(5)),
                    Locale.US);
            List<Pair> pairs = Stream.generate(() -> new Pair(
                            random.nextInt() / 1000.0,
                            random.nextInt(5000) / 100.0,
                            LocalDate.ofEpochDay(random.nextInt(40_000) - 10_000),
                            null))
                    .limit(2_000)
                    .toList();
            String csv = pairs.stream()
                    .map(p ->
                            numbers.format(p.x()) + ";" + numbers.format(p.y()) + ";" + dates.format(p.from()) + ";\n")
                    .collect(joining("", "x;y;from;to\n", ""));

            assertThat(records(PAIRS, csv)).as(locale.toString()).isEqualTo(pairs);
        }
    }

    @Test
    void strictReadingForgivesNothing() {
        ReadOptions strict = ReadOptions.defaults().withStrict(true);

        assertThat(records(SALES, csv(CLEAN).with(strict))).isEqualTo(EXPECTED);
        assertThat(places(SALES.validate(csv("id,Città,amount,day\n4.0,x,\"1,000.5\",31.01.2024\n\n 1,x,1,\n1,x,1,,\n")
                        .with(strict))))
                .containsExactly(
                        "1 id type",
                        "1 amount type",
                        "1 day type",
                        "2 - malformed-row",
                        "3 id type",
                        "4 - malformed-row");
        assertThat(places(SALES.validate(csv(CLEAN.replace(',', ';')).with(strict))))
                .contains("- id missing-column");
        assertThat(records(
                        SALES,
                        csv("title\n" + CLEAN.replace(',', ';'))
                                .with(strict.withSeparator(';').withHeaderLine(2))))
                .isEqualTo(EXPECTED);
    }

    @DataContract
    record Texts(String name, String note) {}

    @Test
    void whatCouldHideAShiftedOrSkippedRowIsNotForgiven() {
        Contract<Texts> texts = DelimitedTextTest_TextsContract.INSTANCE;

        assertThat(places(texts, "name,note\na,b\nSmith, John,\nc,d\n")).containsExactly("2 - malformed-row");
        assertThat(places(texts, "a,b\nc,d\n")).containsExactly("- name missing-column", "- note missing-column");
        assertThat(records(texts, csv("a,b\n").with(ReadOptions.defaults().withoutHeader())))
                .containsExactly(new Texts("a", "b"));
        assertThatThrownBy(() -> SALES.validate(csv("0,x,1,2024-01-01\n" + CLEAN)))
                .hasMessageContaining("line 1 above it looks like data");
    }

    @DataContract
    record Price(String city, @Format("0.0") Double fee) {}

    @DataContract
    record Rate(String city, Double rate) {}

    private static final Contract<Rate> RATES = DelimitedTextTest_RateContract.INSTANCE;

    @Test
    void withoutAHeaderDecimalCommasAreNotTakenForSeparators() {
        List<Rate> expected = List.of(new Rate("Ulm", 12.5), new Rate("Bonn", 3.25));

        assertThat(records(RATES, "Ulm;12,5\nBonn;3,25\n")).isEqualTo(expected);
        assertThat(records(
                        RATES,
                        csv("Ulm\t12,5\nBonn\t3,25\n")
                                .with(ReadOptions.defaults().withoutHeader())))
                .isEqualTo(expected);
        assertThat(records(RATES, "a;b,1\nc;d,2\n")).containsExactly(new Rate("a;b", 1.0), new Rate("c;d", 2.0));
        assertThatThrownBy(() -> DelimitedTextTest_TextsContract.INSTANCE.validate(
                        csv("a,b;c\nd,e;f\n").with(ReadOptions.defaults().withoutHeader())))
                .hasMessageContaining("--separator");
    }

    @Test
    void rowsOfTheTableAreNotSkippedAsTitles() {
        Map<String, Contract<?>> tables = Map.of(
                "1,Ulm,9\n2,Bonn,9\nid,city,rate\n", RATES,
                "9,Ulm\nrate,city\n", RATES,
                "amount,id\nx,y\nid,Città,amount,day\n", SALES,
                "1\n2\namount\n", DelimitedTextTest_LoneContract.INSTANCE,
                "a,b\nc,d\ne,f\nname,note\ny,z\n", DelimitedTextTest_TextsContract.INSTANCE);

        tables.forEach((table, contract) -> assertThatThrownBy(() -> contract.validate(csv(table)), table)
                .hasMessageContaining("above it looks like data"));
        assertThat(records(RATES, "Year,2024,\nBy,me,\nid,city,rate\n1,Ulm,9\n"))
                .containsExactly(new Rate("Ulm", 9.0));
    }

    @Test
    void strayQuotesThatPairUpLeaveANote() {
        Contract<Texts> texts = DelimitedTextTest_TextsContract.INSTANCE;

        assertThat(texts.validate(csv("name,note\na,b\nc,\"\r\nd,e\r\nf,\"")).notes())
                .singleElement()
                .asString()
                .contains("line 3", "stray quotes");
        assertThat(texts.validate(csv("name,note\na,\"b\nc\"\n")).notes()).isEmpty();
    }

    @Test
    void utf8PunctuationLateInWindows1252IsReported() {
        byte[] mixed = joined("word\n", "é\n".repeat(100_000).getBytes(ISO_8859_1), "it’s\n£5\n€5\n".getBytes(UTF_8));

        assertThat(places(DelimitedTextTest_WordContract.INSTANCE.validate(file("a.csv", mixed))))
                .containsExactly("100001 word type", "100002 word type", "100003 word type");
    }

    @Test
    void aFormatOrADateOrderAdmitsNoOtherSpellings() {
        ReadOptions strict = ReadOptions.defaults().withStrict(true).withDateOrder(ReadOptions.DateOrder.DMY);

        assertThat(places(DelimitedTextTest_PriceContract.INSTANCE, "city,fee\nUlm,1e3\n"))
                .containsExactly("1 fee type");
        assertThat(places(PAIRS.validate(
                        csv("x,y,from,to\n,,31.01.2024,31 Jan 2024\n").with(strict))))
                .containsExactly("1 to type");
    }

    @DataContract
    record Lone(double amount) {}

    @Test
    void oneColumnOfDecimalCommasNeedsNoSeparator() {
        assertThat(records(DelimitedTextTest_LoneContract.INSTANCE, "amount\n1,5\n2\n"))
                .containsExactly(new Lone(1.5), new Lone(2));
        assertThatThrownBy(() -> DelimitedTextTest_LoneContract.INSTANCE.validate(
                        csv("1,5\n2,5\n").with(ReadOptions.defaults().withoutHeader())))
                .hasMessageContaining("--separator");
    }
}
