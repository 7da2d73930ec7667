package dev.rowpact.spark;

import static dev.rowpact.spark.LocalSpark.SESSION;
import static dev.rowpact.spark.LocalSpark.comparable;
import static dev.rowpact.spark.LocalSpark.lines;
import static dev.rowpact.spark.LocalSpark.places;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.rowpact.Report;
import dev.rowpact.Source;
import dev.rowpact.Violation;
import dev.rowpact.annotations.AlwaysNull;
import dev.rowpact.annotations.ColumnName;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Digits;
import dev.rowpact.annotations.Positive;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TypedAccessTest {
    enum Size {
        S,
        L
    }

    @DataContract
    record Part(@Positive int n) {}

    @DataContract
    record Everything(
            boolean flag,
            byte tiny,
            short small,
            @ColumnName("a.b") Integer whole,
            long big,
            float single,
            double real,
            @Digits(integer = 3, fraction = 2) BigDecimal price,
            BigInteger huge,
            String text,
            char letter,
            Size size,
            UUID id,
            LocalDate day,
            LocalDateTime local,
            Instant moment,
            OffsetDateTime zoned,
            Duration length,
            List<Part> parts,
            Map<String, Double> scores) {}

    private static final SparkValidator<Everything> EVERYTHING =
            SparkValidator.of(TypedAccessTest_EverythingContract.INSTANCE);

    private static Everything sample(int n, String price) {
        return new Everything(
                true,
                (byte) -1,
                (short) 2,
                n,
                Long.MIN_VALUE,
                0.1f,
                Double.NaN,
                new BigDecimal(price),
                BigInteger.TEN.pow(30),
                " é😀",
                'x',
                Size.L,
                new UUID(1, 2),
                LocalDate.of(1582, 10, 10),
                LocalDateTime.parse("1969-12-31T23:59:59.999999"),
                Instant.parse("1500-01-01T00:00:00.000001Z"),
                OffsetDateTime.parse("2024-01-01T00:00+05:45"),
                Duration.ofNanos(1),
                List.of(new Part(n)),
                Map.of("k", 0.5));
    }

    @Test
    void aContractGivesItsTypesAndColumns() {
        assertThat(EVERYTHING.structType().catalogString())
                .isEqualTo(
                        "struct<flag:boolean,tiny:tinyint,small:smallint,a.b:int,big:bigint,single:float,real:double,price:decimal(38,2),huge:decimal(38,0),"
                                + "text:string,letter:string,size:string,id:string,day:date,local:timestamp_ntz,moment:timestamp,zoned:string,length:string,parts:array<struct<n:int>>,scores:map<string,double>>");
        Dataset<Row> data = EVERYTHING.toDataset(SESSION, List.of(sample(1, "1.50"), sample(2, "1.50")));
        assertThat(lines(data.select(EVERYTHING
                        .column(TypedAccessTest_EverythingContract.WHOLE)
                        .plus(1))))
                .containsExactly("2", "3");
    }

    @Test
    void recordsComeBackAsTheyWent() {
        Dataset<Row> data = EVERYTHING.toDataset(
                SESSION,
                JavaSparkContext.fromSparkContext(SESSION.sparkContext())
                        .parallelize(List.of(1, 0), 2)
                        .map(n -> sample(n, "-0.05")));
        CheckedDataset<Everything> checked = EVERYTHING.check(data);
        assertThat(places(checked.report())).containsExactly("2 parts[0].n positive");
        assertThat(checked.validRecords().map(Everything::toString).collect())
                .containsExactly(sample(1, "-0.05").toString());
    }

    @Test
    void nothingIsRoundedOnTheWay() {
        assertThatThrownBy(() -> EVERYTHING.toDataset(SESSION, List.of(sample(1, "0.005"))))
                .hasMessageContaining("price has more digits than Spark's decimal(38,2)");
    }

    @DataContract
    record Stored(
            @AlwaysNull Integer whole,
            @AlwaysNull BigDecimal cents,
            @AlwaysNull BigDecimal fraction,
            @AlwaysNull String text,
            @AlwaysNull Double single,
            @AlwaysNull LocalDateTime time,
            @AlwaysNull LocalDate day) {}

    /** Our own Parquet reader runs here beside Spark's Parquet and Jackson. */
    @Test
    void typedColumnsAreReadAsTheirParquetFileIs(@TempDir Path folder) throws IOException {
        assumeTrue(
                System.getProperty("java.class.path").contains("rowpact-parquet-"),
                "the reader is whole only as a jar");
        String table = folder.resolve("t").toString();
        SESSION.sql("""
                select * from values
                  (1L, cast(-0.05 as decimal(9, 2)), cast(-0.999999999999999999 as decimal(18, 18)), '', 0.1F, timestamp_ntz'2024-01-01 10:00:00.5', ' 2024-01-02'),
                  (3000000000L, cast(0 as decimal(9, 2)), null, cast(x'ff' as string), float('NaN'), null, 'NA'),
                  (null, cast(1234567.89 as decimal(9, 2)), null, ' a', null, null, '')
                as t(whole, cents, fraction, text, single, time, day)""").coalesce(1).write().parquet(table);
        try (Stream<Path> files = Files.list(Path.of(table))) {
            Report local = TypedAccessTest_StoredContract.INSTANCE.validate(
                    Source.of(files.filter(file -> file.toString().endsWith(".parquet"))
                            .findFirst()
                            .orElseThrow()));
            assertThat(local.violations())
                    .extracting(Violation::value)
                    .contains("-0.05", "0.00", "1234567.89", "-0.999999999999999999", "3000000000");
            assertThat(comparable(SparkValidator.of(TypedAccessTest_StoredContract.INSTANCE)
                            .validate(SESSION.read().parquet(table))))
                    .isEqualTo(comparable(local));
        }
    }
}
