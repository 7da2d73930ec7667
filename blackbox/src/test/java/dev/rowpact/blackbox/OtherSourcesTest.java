package dev.rowpact.blackbox;

import static dev.rowpact.blackbox.DelimitedTextTest.CLEAN;
import static dev.rowpact.blackbox.DelimitedTextTest.EXPECTED;
import static dev.rowpact.blackbox.DelimitedTextTest.SALES;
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
import dev.rowpact.SourceException;
import dev.rowpact.Violation;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.ExtraColumns;
import dev.rowpact.annotations.MayBeAbsent;
import dev.rowpact.annotations.NotNull;
import dev.rowpact.annotations.Unique;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;

class OtherSourcesTest extends Tables {
    private static final String FIRST =
            "{\"id\": 1, \"Città\": \"Köln\", \"amount\": 8100.25, \"day\": \"2024-01-31\"}";
    private static final String SECOND =
            "{\"DAY\": \"2024-03-02\", \"id\": 2, \"città\": \"a \\\"b\\\"\", \"amount\": -12.5}";

    private Source text(String name, String content) {
        return file(name, content.getBytes(UTF_8));
    }

    static byte[] gzip(String... members) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (String member : members) {
            try (OutputStream out = new GZIPOutputStream(bytes)) {
                out.write(member.getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    @Test
    void everyKindOfSourceGivesTheSameRecords() throws IOException {
        List<Source> sources = List.of(
                text("a.json", "[\n" + FIRST + ",\n" + SECOND + "]"),
                text("b.jsonl", FIRST + "\r\n\r\n" + SECOND),
                text("c.json", FIRST + "\n" + SECOND + "\n"),
                text("d.csv", "[" + FIRST + "," + SECOND + "]"),
                file("e.json", ("[" + FIRST + "," + SECOND + "]").getBytes(StandardCharsets.UTF_16)),
                text("f.json", "{\"n\": [0], \"a/b\": [[], [" + FIRST + "," + SECOND + "]], \"z\": 1}")
                        .with(ReadOptions.defaults().withJsonPointer("/a~1b/1")),
                file("g.csv.gz", gzip(CLEAN.substring(0, 30), "", CLEAN.substring(30))),
                file("h.txt", gzip(FIRST + "\n" + SECOND)),
                Source.of(new ByteArrayInputStream(gzip(CLEAN)), "upload"),
                Source.of(new StringReader("\uFEFF" + CLEAN), "text"),
                Source.ofMaps(
                        List.of(
                                Map.of("id", 1, "Città", "Köln", "amount", 8100.25, "day", LocalDate.of(2024, 1, 31)),
                                Map.of(
                                        "id",
                                        "2",
                                        "Città",
                                        "a \"b\"",
                                        "amount",
                                        new BigDecimal("-12.5"),
                                        "day",
                                        "2024-03-02")),
                        "maps"));

        for (Source source : sources) {
            assertThat(records(SALES, source)).as(source.name()).isEqualTo(EXPECTED);
        }
    }

    @Test
    void aStreamIsClosedAndCannotBeReadTwice() {
        AtomicBoolean closed = new AtomicBoolean();
        Source source = Source.of(
                new ByteArrayInputStream(new byte[0]) {
                    @Override
                    public void close() {
                        closed.set(true);
                    }
                },
                "upload");

        assertThatThrownBy(() -> SALES.validate(source)).hasMessage("upload: the file is empty");
        assertThat(closed).isTrue();
        assertThatThrownBy(() -> SALES.validate(source)).hasMessage("upload can be read only once");
    }

    @DataContract(extraColumns = ExtraColumns.REJECT)
    record Item(
            @Unique long id, @NotNull String s, @MayBeAbsent Integer n) {}

    private static final Contract<Item> ITEMS = OtherSourcesTest_ItemContract.INSTANCE;

    @Test
    void oneBadJsonLineCostsOneRow() {
        Report report = ITEMS.validate(text("a.jsonl", """
                {"id": 1, "s":
                {"id": 9007199254740992, "s": ""}
                {"id": 9007199254740993, "s": "a", "s": "b"}

                [1]
                {"id": 9007199254740993, "n": ""}
                {"id": {"a": 1}, "s": "\\ud800", "n": 1.5, "late": 1}
                {"id": 1, "s": "x"} {"id": 2, "s": "x"}
                """));

        assertThat(places(report))
                .containsExactly(
                        "- late extra-column",
                        "1 - malformed-row",
                        "3 - malformed-row",
                        "4 - malformed-row",
                        "5 s not-null",
                        "5 n type",
                        "6 id type",
                        "6 s type",
                        "6 n type",
                        "7 - malformed-row");
        assertThat(report.violations().get(2))
                .extracting(Violation::line, Violation::message)
                .containsExactly(3L, "the row has the key \"s\" twice");
    }

    @Test
    void jsonLinesAreKnownWithoutTheirNameWhicheverLineIsBroken() {
        String one = "{\"id\": 1, \"s\": \"x\"}\n";
        String two = one.replace('1', '2');

        assertThat(places(ITEMS.validate(text("a", "{\"id\n" + one + two)))).containsExactly("1 - malformed-row");
        assertThat(places(ITEMS.validate(text("b", one + "oops\n" + two)))).containsExactly("2 - malformed-row");
        assertThat(places(ITEMS.validate(text("c", one.replace("x", "x".repeat(9_000)) + "{\n" + two))))
                .containsExactly("2 - malformed-row");
    }

    @Test
    void aPointerThroughARepeatedKeyIsRefused() {
        ReadOptions pointer = ReadOptions.defaults().withJsonPointer("/a/b");

        for (String json : List.of("{\"a\": {\"b\": [], \"b\": [1]}}", "{\"a\": {\"b\": []}, \"a\": 1}")) {
            assertThatThrownBy(() -> ITEMS.validate(text("a.json", json).with(pointer)))
                    .hasMessageContaining("comes again");
        }
        Source elsewhere = text("a.json", "{\"a\": {\"b\": [], \"c\": {\"b\": 1}}, \"b\": {\"a\": 1, \"b\": 1}}");
        assertThat(ITEMS.validate(elsewhere.with(pointer)).isValid()).isTrue();
    }

    @Test
    void aBadByteInJsonCostsItsCell() {
        byte[] json =
                "[{\"id\": 1, \"s\": \"\u00C3\u00A9\"}, {\"id\": 2, \"s\": \"\u00C0\u00AF\"}, {\"id\": 3, \"s\": \"\u00E9\"}]"
                        .getBytes(ISO_8859_1);

        Report report = ITEMS.validate(file("a.json", json));
        assertThat(places(report)).containsExactly("2 s type", "3 s type");
        assertThat(report.violations().get(1).value()).isEqualTo("\\x??");
    }

    @Test
    void aKeyThatNoRowHasIsOneViolationAndOneThatComesLateIsNullUntilThen() {
        String rows = IntStream.range(0, 400_000)
                .mapToObj(id -> "{\"id\": " + id + "}\n")
                .collect(joining());

        Report never = ITEMS.validate(text("a.jsonl", rows));
        assertThat(places(never)).containsExactly("- s missing-column");
        assertThat(never.invalidRows()).isEqualTo(400_000);
        Report late =
                ITEMS.validate(text("b.jsonl", "broken\n" + rows + "{\"id\": 399999, \"s\": \"x\"}"), ALL.withKeep(1));
        assertThat(late.violationCount()).isEqualTo(400_002);
        assertThat(late.violations())
                .extracting(Violation::line, Violation::rule)
                .containsExactly(tuple(1L, "malformed-row"), tuple(2L, "not-null"), tuple(400_002L, "unique"));
        assertThat(ITEMS.validate(text("c.json", "[]")).isValid()).isTrue();
    }

    @Test
    void aValueOfAnotherKindIsConvertedWithANoteUnlessReadingIsStrict() {
        Source source = text("a.json", "[{\"id\": \"7\", \"s\": 1.50}]");

        assertThat(records(ITEMS, source)).containsExactly(new Item(7, "1.50", null));
        assertThat(ITEMS.validate(source).notes())
                .containsExactly(
                        "converted values that are stored as a number in s",
                        "converted values that are stored as text in id");
        assertThat(places(ITEMS.validate(source.with(ReadOptions.defaults().withStrict(true)))))
                .containsExactly("1 id type", "1 s type");
    }

    @Test
    void aDamagedFileIsAnErrorAndNeverAShorterTable() throws IOException {
        byte[] whole = gzip(CLEAN, "3,x,1,\n");
        int firstMember = gzip(CLEAN).length;
        for (int length = 1; length < whole.length; length++) {
            Source cut = file("cut.csv.gz", Arrays.copyOf(whole, length));
            if (length != firstMember) {
                assertThatThrownBy(() -> SALES.validate(cut))
                        .isInstanceOf(SourceException.class)
                        .hasMessageContaining("gzip");
            }
        }
        String array = "[" + FIRST + "," + SECOND + "]";
        for (int length = 1; length < array.length(); length++) {
            Source cut = text("cut.json", array.substring(0, length));
            assertThatThrownBy(() -> SALES.validate(cut)).isInstanceOf(SourceException.class);
        }
        assertThatThrownBy(() -> SALES.validate(text("more.json", array + array)))
                .hasMessageContaining("more JSON follows");
    }

    @Test
    void whatCannotBeReadSaysWhatWouldHelp() {
        assertThatThrownBy(() -> SALES.validate(text("a.json", "{\"count\": 2, \"rows\": [" + FIRST + "]}")))
                .hasMessageContaining("--json-pointer, such as /rows");
        assertThatThrownBy(() -> SALES.validate(text("b.json", CLEAN))).hasMessageContaining("--input-format");
        assertThatThrownBy(() -> SALES.validate(text("c.csv", "PK\3\4")))
                .hasMessageEndingWith("xlsx needs the dependency dev.rowpact:rowpact-excel");
        assertThatThrownBy(() -> SALES.validate(text("d.parquet", CLEAN)))
                .hasMessageEndingWith("dev.rowpact:rowpact-parquet");
        assertThatThrownBy(() ->
                        SALES.validate(csv(CLEAN).with(ReadOptions.defaults().withSheet("2"))))
                .hasMessageContaining("no workbook");
        assertThat(records(
                        SALES, text("e.json", CLEAN).with(ReadOptions.defaults().withFormat("csv"))))
                .isEqualTo(EXPECTED);
    }

    @Test
    void mutatedInputEndsInAReportOrAClearError() throws IOException {
        List<byte[]> originals = List.of(
                CLEAN.getBytes(UTF_8),
                ("sep=;\ntitle\n" + CLEAN.replace(',', ';')).getBytes(StandardCharsets.UTF_16),
                ("[" + FIRST + "," + SECOND + "]").getBytes(UTF_8),
                (FIRST + "\n" + SECOND).getBytes(UTF_8),
                gzip(CLEAN));
        byte[] telling = "\"\"',;\t\n\r{}[]:\\ -.0e\0".getBytes(UTF_8);
        Random random = new Random(10);
        int reports = 0;
        for (int i = 0; i < 6_000; i++) {
            byte[] bytes = originals.get(i % originals.size()).clone();
            for (int edits = 1 + random.nextInt(6); edits > 0; edits--) {
                bytes[random.nextInt(bytes.length)] =
                        random.nextInt(4) == 0 ? (byte) random.nextInt(256) : telling[random.nextInt(telling.length)];
            }
            InputStream in = new ByteArrayInputStream(
                    bytes, 0, random.nextInt(3) == 0 ? random.nextInt(bytes.length) : bytes.length);
            try {
                reports += SALES.validate(Source.of(in, "data")).toJson().isEmpty() ? 0 : 1;
            } catch (SourceException e) {
                assertThat(e.getMessage()).startsWith("data: ").doesNotContain("Exception");
            }
        }
        assertThat(reports).isGreaterThan(2_000);
    }
}
