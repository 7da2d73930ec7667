package dev.rowpact.blackbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowpact.Contract;
import dev.rowpact.ReadOptions;
import dev.rowpact.Report;
import dev.rowpact.Source;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.MayBeAbsent;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.math.BigDecimal;
import java.util.AbstractCollection;
import java.util.Collections;
import java.util.Iterator;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** This module's tests run in a heap of 256 MB, which is the one that the limits are for. */
class LimitsTest extends Tables {
    @DataContract
    record Cell(
            int id, @MayBeAbsent String text, @MayBeAbsent BigDecimal number) {}

    private static final Contract<Cell> CELLS = LimitsTest_CellContract.INSTANCE;

    /** A source that is made as it is read. */
    private static Source repeating(String name, String start, String piece, int times, String end) {
        byte[] bytes = piece.getBytes(UTF_8);
        Iterator<InputStream> parts = IntStream.range(-1, times + 1)
                .<InputStream>mapToObj(i -> new ByteArrayInputStream(
                        i < 0 ? start.getBytes(UTF_8) : i < times ? bytes : end.getBytes(UTF_8)))
                .iterator();
        return Source.of(
                new SequenceInputStream(Collections.enumeration(new AbstractCollection<InputStream>() {
                    @Override
                    public Iterator<InputStream> iterator() {
                        return parts;
                    }

                    @Override
                    public int size() {
                        return times + 2;
                    }
                })),
                name);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a.csv|'id,text\n1,'|''",
                "a.jsonl|{\"id\": 1, \"text\": \"|\"}",
                "a.json|[{\"id\": 1, \"text\": \"|\"}]"
            })
    void aRowOfSixteenMegabytesIsReadAndAnEndlessOneIsRefused(String name, String start, String end) {
        String megabyte = "x".repeat(1 << 20);

        assertThat(CELLS.validate(repeating(name, start, megabyte, 16, end), ALL.withThreads(2))
                        .toText())
                .isEqualTo("no violations in 1 row\n");
        assertThatThrownBy(() -> CELLS.validate(repeating(name, start, megabyte, 100_000, end)))
                .hasMessageEndingWith("20,971,520 bytes; raise it with --max-row-bytes");
    }

    @Test
    void anOpenQuoteInALargeFileCostsOneRow() {
        Report report = CELLS.validate(
                repeating("a.csv", "id,text\n1,\"open\n", "2,some words of text\n".repeat(50_000), 40, ""),
                ALL.withThreads(2));

        assertThat(places(report)).containsExactly("1 - malformed-row");
        assertThat(report.rows()).isEqualTo(2_000_001);
    }

    @Test
    void aQuarterOfAMillionColumnsAreReadAndMoreAreRefused() {
        String header = IntStream.range(1, 250_000).mapToObj(i -> ",c" + i).collect(joining("", "id", "\n"));

        assertThat(places(CELLS.validate(
                        repeating("a.csv", header, "1" + ",10".repeat(249_999) + "\n", 40, "x" + ",".repeat(249_999)),
                        ALL.withThreads(2))))
                .containsExactly("41 id type");
        assertThatThrownBy(() -> CELLS.validate(repeating("a.csv", "id", ",c".repeat(1_000_000), 9, "\n")))
                .hasMessageEndingWith("--max-columns");
        assertThatThrownBy(() -> CELLS.validate(Source.ofMaps(
                        () -> IntStream.range(0, 300_000)
                                .<Map<String, ?>>mapToObj(i -> Map.of("k" + i, i))
                                .iterator(),
                        "maps")))
                .hasMessageEndingWith("--max-columns");
    }

    @Test
    void nestingAndDigitsHaveLimitsThatOptionsRaise() {
        Source deep =
                file("a.jsonl", ("{\"id\": 1, \"x\": " + "[".repeat(300) + "]".repeat(300) + "}").getBytes(UTF_8));
        assertThatThrownBy(() -> CELLS.validate(deep)).hasMessageEndingWith("256 levels; raise it with --max-depth");
        assertThat(CELLS.validate(deep.with(ReadOptions.defaults().withMaxDepth(301)))
                        .isValid())
                .isTrue();

        Source digits = csv("id,number\n1," + "7".repeat(1_000) + "\n1e999999999,1e-999999999\n3," + "7".repeat(3_000)
                + "\n4," + "7".repeat(5_000_000) + "\n");
        assertThat(places(CELLS.validate(digits)))
                .containsExactly("2 id type", "2 number type", "3 number type", "4 number type");
        assertThat(places(CELLS.validate(digits.with(ReadOptions.defaults().withMaxDigits(3_000)))))
                .doesNotContain("3 number type");
    }
}
