package dev.rowpact.parquet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowpact.format.TableWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WriterTest {
    @TempDir
    Path folder;

    private Path write(Class<?> type, Object... values) throws IOException {
        Path file = Files.createTempFile(folder, "out", ".parquet");
        try (OutputStream out = Files.newOutputStream(file);
                TableWriter writer = new ParquetFormat().write(List.of(new TableWriter.Field("a", type)), out)) {
            for (Object value : values) {
                writer.write(Collections.singletonList(value));
            }
            writer.finish();
        }
        return file;
    }

    private void duckReads(String type, Object value, String text) throws Exception {
        Path file = write(value.getClass(), null, value);
        assertThat(Duck.ask("SELECT typeof(a) || ' ' || a::VARCHAR FROM '" + file + "'"))
                .containsExactly(null, type + " " + text);
    }

    @Test
    void duckDbReadsEachTypeAsThatType() throws Exception {
        String id = "f0112233-4455-6677-8899-aabbccddeeff";
        duckReads("BOOLEAN", true, "true");
        duckReads("TINYINT", (byte) -3, "-3");
        duckReads("SMALLINT", (short) -300, "-300");
        duckReads("INTEGER", Integer.MIN_VALUE, "-2147483648");
        duckReads("BIGINT", Long.MAX_VALUE, "9223372036854775807");
        duckReads("FLOAT", 0.1f, "0.1");
        duckReads("DOUBLE", Double.NaN, "nan");
        duckReads("VARCHAR", "é😀", "é😀");
        duckReads("UUID", UUID.fromString(id), id);
        duckReads("DECIMAL(18,2)", new BigDecimal("-1.50"), "-1.50");
        duckReads(
                "DECIMAL(38,0)", new BigInteger("-123456789012345678901234567890"), "-123456789012345678901234567890");
        duckReads("DATE", LocalDate.of(1969, 12, 31), "1969-12-31");
        duckReads("TIME", LocalTime.of(1, 2, 3), "01:02:03");
        duckReads("TIMESTAMP", LocalDateTime.parse("9999-12-31T23:59:59.5"), "9999-12-31 23:59:59.5");
        duckReads(
                "TIMESTAMP_NS", LocalDateTime.parse("1969-12-31T23:59:59.000000001"), "1969-12-31 23:59:59.000000001");
        duckReads("VARCHAR", OffsetDateTime.parse("2024-01-01T10:00:01+05:30"), "2024-01-01T10:00:01+05:30");
        assertThat(Duck.ask("SELECT epoch_us(a) FROM '" + write(Instant.class, Instant.ofEpochSecond(1, 2000)) + "'"))
                .containsExactly("1000002");
    }

    @Test
    void decimalsTakeTheLargestScaleEvenIfItComesLast() throws Exception {
        Path file = write(BigDecimal.class, new BigDecimal("1E+3"), new BigDecimal("0.001"));
        assertThat(Duck.ask("SELECT a::VARCHAR FROM '" + file + "'")).containsExactly("1000.000", "0.001");
    }

    @Test
    void whatNoParquetTypeHoldsIsWrittenAsText() throws Exception {
        assertThat(Tables.column(write(BigDecimal.class, new BigDecimal("1E+30"), new BigDecimal("1E-30"))))
                .containsExactly("1E+30", "1E-30");
        assertThat(Tables.column(write(Instant.class, Instant.parse("9999-12-31T23:59:59.999999999Z"))))
                .containsExactly("9999-12-31T23:59:59.999999999Z");
        assertThat(Tables.column(write(LocalDate.class, LocalDate.MAX))).containsExactly("+999999999-12-31");
    }

    @Test
    void halfASurrogatePairIsRefused() {
        assertThatThrownBy(() -> write(String.class, "\ud83d")).hasMessageContaining("surrogate");
    }

    @Test
    void noRowsMakeAnEmptyTable() throws Exception {
        Path file = write(BigDecimal.class);
        assertThat(Duck.ask("SELECT count(*) FROM '" + file + "'")).containsExactly("0");
        assertThat(Tables.rows(file)).isEmpty();
        assertThat(new ParquetFormat().recognizes(Files.readAllBytes(file))).isTrue();
    }

    @Test
    void booleansAndNullsSpanRowGroups() throws Exception {
        Object[] values = new Object[300_000];
        Arrays.setAll(values, i -> i % 3 == 0 ? null : i % 3 == 1);
        Path file = write(Boolean.class, values);
        assertThat(Duck.ask("SELECT count(*) FILTER (a) || ' ' || count(a) FROM '" + file + "'"))
                .containsExactly("100000 200000");
        assertThat(Tables.column(file)).isEqualTo(Arrays.asList(values));
    }

    @Test
    void moreThanTheHeapCanBeWritten() throws Exception {
        Object[] values = new Object[300];
        Arrays.fill(values, "x".repeat(1 << 20));
        assertThat(Duck.ask("SELECT sum(strlen(a)) FROM '" + write(String.class, values) + "'"))
                .containsExactly("314572800");
    }

    @Test
    void timesInMicrosecondsCarryTheOlderAnnotationToo() throws Exception {
        assertThat(convertedType(LocalTime.NOON)).isEqualTo("TIME_MICROS");
        assertThat(convertedType(LocalDateTime.parse("2024-01-01T10:00"))).isEqualTo("TIMESTAMP_MICROS");
        assertThat(convertedType(Instant.EPOCH)).isEqualTo("TIMESTAMP_MICROS");
        assertThat(convertedType(LocalTime.MAX)).isNull();
    }

    private String convertedType(Object value) throws Exception {
        Path file = write(value.getClass(), value);
        assertThat(Tables.column(file)).containsExactly(value);
        return Duck.ask("SELECT converted_type FROM parquet_schema('" + file + "') WHERE name = 'a'")
                .get(0);
    }
}
