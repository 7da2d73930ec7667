package dev.rowpact.parquet;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Period;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.Float16Type;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.NullType;
import org.apache.parquet.format.Type;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypesTest {
    @TempDir
    Path folder;

    private List<Object> cells(String expressions) throws Exception {
        return Tables.rows(Duck.write(folder, "SELECT " + expressions, "")).get(0);
    }

    @Test
    void integersKeepTheirSignOrTheLackOfIt() throws Exception {
        assertThat(cells("(-128)::TINYINT, (-32768)::SMALLINT, (-2147483648)::INT, (-9223372036854775808)::BIGINT,"
                        + " 255::UTINYINT, 65535::USMALLINT, 4294967295::UINTEGER, 18446744073709551615::UBIGINT"))
                .containsExactly(
                        -128L,
                        -32768L,
                        -2147483648L,
                        Long.MIN_VALUE,
                        255L,
                        65535L,
                        4294967295L,
                        new BigInteger("18446744073709551615"));
    }

    @Test
    void decimalsAreExactInEveryWidth() throws Exception {
        assertThat(
                        cells(
                                "-1.50::DECIMAL(4,2), 123456789012.345::DECIMAL(18,3), '-12345678901234567890.123456789'::DECIMAL(38,9)"))
                .containsExactly(
                        new BigDecimal("-1.50"),
                        new BigDecimal("123456789012.345"),
                        new BigDecimal("-12345678901234567890.123456789"));
        Handmade bytes = new Handmade(Type.BYTE_ARRAY, 1, "02000000 ff38");
        bytes.leaf.setConverted_type(ConvertedType.DECIMAL).setScale(2).setPrecision(4);
        assertThat(Tables.column(bytes.write(folder))).containsExactly(new BigDecimal("-2.00"));
    }

    @Test
    void textFloatsAndIdentifiersKeepTheirKind() throws Exception {
        String id = "f0112233-4455-6677-8899-aabbccddeeff";
        assertThat(cells("'é', '', 'b'::ENUM('a','b'), 0.1::FLOAT, 0.1::DOUBLE, true, NULL::INT, '" + id + "'::UUID"))
                .containsExactly("é", "", "b", 0.1f, 0.1, true, null, UUID.fromString(id));
    }

    @Test
    void timestampsAreInstantsOnlyWhenAdjustedToUtc() throws Exception {
        assertThat(cells("DATE '1500-02-28', TIME '23:59:59.999999', TIMESTAMP_MS '1969-12-31 23:59:59.999',"
                        + " TIMESTAMP_NS '1969-12-31 23:59:59.999999999', TIMESTAMPTZ '2024-01-01 12:00:00+02'"))
                .containsExactly(
                        LocalDate.of(1500, 2, 28),
                        LocalTime.parse("23:59:59.999999"),
                        LocalDateTime.parse("1969-12-31T23:59:59.999"),
                        LocalDateTime.parse("1969-12-31T23:59:59.999999999"),
                        Instant.parse("2024-01-01T10:00:00Z"));
    }

    @Test
    void int96IsAnInstant() throws Exception {
        // One nanosecond into Julian day 2,440,589.
        assertThat(Tables.column(new Handmade(Type.INT96, 1, "0100000000000000 8d3d2500").write(folder)))
                .containsExactly(Instant.parse("1970-01-02T00:00:00.000000001Z"));
    }

    @Test
    void earlyDatesInSparksLegacyCalendarAreUnreadable() throws Exception {
        Path file = Duck.write(
                folder,
                "FROM (VALUES (DATE '1582-10-14'), (DATE '1582-10-15'))",
                "KV_METADATA {'org.apache.spark.legacyDateTime': ''}");
        assertThat(Tables.column(file))
                .containsExactly(
                        new Tables.Bad("1582-10-14", "is ambiguous, as Spark wrote it in its legacy calendar"),
                        LocalDate.of(1582, 10, 15));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'org.apache.spark.sql.parquet.row.metadata': '{}'                                      | Spark
            'org.apache.spark.version': '2.4.8'                                                    | Spark
            'writer.date.proleptic': 'false'                                                       | Hive
            'writer.date.proleptic': 'true'                                                        |
            'org.apache.spark.version': '3.5.1', 'org.apache.spark.sql.parquet.row.metadata': '{}' |
            'org.apache.spark.sql.parquet.row.metadata': '{}', 'org.apache.spark.version': '3.5.1' |
            """)
    void theFooterTellsWhoUsedALegacyCalendar(String metadata, String writer) throws Exception {
        Path file = Duck.write(folder, "SELECT DATE '1000-01-01'", "KV_METADATA {" + metadata + "}");
        assertThat(Tables.column(file))
                .containsExactly(
                        writer == null
                                ? LocalDate.of(1000, 1, 1)
                                : new Tables.Bad(
                                        "1000-01-01",
                                        "is ambiguous, as " + writer + " wrote it in its legacy calendar"));
    }

    @Test
    void halfFloatsWidenExactly() throws Exception {
        Handmade file = new Handmade(Type.FIXED_LEN_BYTE_ARRAY, 6, "003c 00c0 ff7b 0100 00fc 007e");
        file.leaf.setType_length(2).setLogicalType(LogicalType.FLOAT16(new Float16Type()));
        assertThat(Tables.column(file.write(folder)))
                .containsExactly(1f, -2f, 65504f, 0x1p-24f, Float.NEGATIVE_INFINITY, Float.NaN);
    }

    @Test
    void intervalsLoseNoPart() throws Exception {
        assertThat(cells("INTERVAL 14 MONTH, INTERVAL 90 MINUTE, INTERVAL '1 day 2 hours'"))
                .containsExactly(Period.ofMonths(14), Duration.ofMinutes(90), "P1DT2H");
    }

    @Test
    void anIntervalThatParquetJavaMarksAsUnknownIsStillAnInterval() throws Exception {
        Handmade file = new Handmade(Type.FIXED_LEN_BYTE_ARRAY, 1, "01000000 02000000 00000000");
        file.leaf
                .setType_length(12)
                .setConverted_type(ConvertedType.INTERVAL)
                .setLogicalType(LogicalType.UNKNOWN(new NullType()));
        assertThat(Tables.column(file.write(folder))).containsExactly(Period.of(0, 1, 2));
    }

    @Test
    void whatJavaCannotHoldIsUnreadable() throws Exception {
        assertThat(
                        cells(
                                "'infinity'::DATE, '-infinity'::TIMESTAMP, TIME '24:00:00', ['infinity'::DATE], ['\\xff'::BLOB]"))
                .hasOnlyElementsOfType(Tables.Bad.class)
                .doesNotContainNull();
        Handmade file = new Handmade(Type.INT32, 1, "2c010000");
        file.leaf.setConverted_type(ConvertedType.INT_8);
        assertThat(Tables.column(file.write(folder)))
                .containsExactly(new Tables.Bad("300", "is outside the range of its Parquet type"));
    }

    @Test
    void nestedColumnsAreListsAndMaps() throws Exception {
        Path file = Duck.write(
                folder,
                "FROM (VALUES ([[1, NULL], [], NULL], MAP {'k': [2]}, {'x': 'a', 'y': [{'z': true}]}), ([], MAP {}, NULL), (NULL, NULL, {'x': 'b', 'y': []}))",
                "");
        assertThat(Tables.rows(file))
                .containsExactly(
                        Tables.list(
                                Tables.list(Tables.list(1L, null), List.of(), null),
                                Map.of("k", List.of(2L)),
                                Map.of("x", "a", "y", List.of(Map.of("z", true)))),
                        Tables.list(List.of(), Map.of(), null),
                        Tables.list(null, null, Map.of("x", "b", "y", List.of())));
    }

    @Test
    void oldListsHaveNoWrapper() throws Exception {
        String page = "02000000 0302 02000000 0401 07000000 08000000";
        Handmade bare = new Handmade(Type.INT32, 2, page);
        Handmade twoLevels =
                new Handmade(Type.INT32, 2, page).inside("l", FieldRepetitionType.REQUIRED, ConvertedType.LIST);
        for (Handmade file : List.of(bare, twoLevels)) {
            file.leaf.setRepetition_type(FieldRepetitionType.REPEATED);
            file.rows = 1;
            assertThat(Tables.column(file.write(folder))).containsExactly(List.of(7L, 8L));
        }
        Handmade structs = new Handmade(Type.INT32, 2, page)
                .inside("l", FieldRepetitionType.REQUIRED, ConvertedType.LIST)
                .inside("array", FieldRepetitionType.REPEATED, null);
        structs.rows = 1;
        assertThat(Tables.column(structs.write(folder))).containsExactly(List.of(Map.of("a", 7L), Map.of("a", 8L)));
    }
}
