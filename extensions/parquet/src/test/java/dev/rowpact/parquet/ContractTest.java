package dev.rowpact.parquet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowpact.ReadOptions;
import dev.rowpact.Report;
import dev.rowpact.Source;
import dev.rowpact.SourceException;
import dev.rowpact.ValidRecords;
import dev.rowpact.ValidationOptions;
import dev.rowpact.Violation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContractTest {
    private static final String HEADER =
            "flag,tiny,small,count,id,ratio,size,text,letter,mode,price,huge,key,day,time,local,instant,"
                    + "offsetTime,offsetDateTime,zoned,year,month,birthday,duration,period,zone,offset\n";
    private static final String ORDINARY =
            "true,-1,300,70000,9007199254740993,0.1,0.1,NA,é,UP,1.50,12345678901234567890,"
                    + "f0112233-4455-6677-8899-aabbccddeeff,2024-02-29,10:00,2024-01-01T10:00,2024-01-01T10:00:00Z,10:00+01:00,"
                    + "2024-01-01T10:00+05:30,2024-10-27T02:30+01:00[Europe/Berlin],2024,2024-02,--02-29,PT1H,P1Y2M,Europe/Berlin,+02:00\n";
    private static final String EXTREME =
            "false,127,-32768,-2147483648,-9223372036854775808,NaN,-0.0,\" a\n\",\" \",DOWN,1E-50," + "9".repeat(60)
                    + ",,0001-01-01,23:59:59.999999999,9999-12-31T23:59:59.999999999,1969-12-31T23:59:59.000000001Z,00:00:00.000000001Z,"
                    + "0001-01-01T00:00-18:00,2024-01-01T00:00Z,0005,0001-01,--12-31,PT-0.000000001S,P-1D,UTC,Z\n";

    @TempDir
    Path folder;

    private static List<Everything> records(Source source) {
        try (ValidRecords<Everything> records = EverythingContract.INSTANCE.read(source)) {
            List<Everything> all = records.stream().toList();
            assertThat(records.report().violations()).isEmpty();
            return all;
        }
    }

    private Path split(Source source) {
        Path out = folder.resolve("out.parquet");
        EverythingContract.INSTANCE.validate(
                source, ValidationOptions.defaults().withValidOut(out));
        return out;
    }

    @Test
    void validRowsReadBackAsTheSameRecords() throws Exception {
        Source csv = Source.of(Files.writeString(
                folder.resolve("in.csv"), HEADER + ORDINARY + EXTREME + "true" + ",".repeat(26) + "\n"));
        assertThat(records(Source.of(split(csv)))).hasSize(3).isEqualTo(records(csv));
    }

    @Test
    void ordinaryOutputPassesStrictReading() throws Exception {
        Source csv = Source.of(Files.writeString(folder.resolve("in.csv"), HEADER + ORDINARY));
        assertThat(records(Source.of(split(csv)).with(ReadOptions.defaults().withStrict(true))))
                .isEqualTo(records(csv));
    }

    @Test
    void cellsThatDoNotFitAreTypeViolations() throws Exception {
        Path file =
                Duck.write(folder, "SELECT 4294967297 quantity, '\\xff'::BLOB item, 'infinity'::TIMESTAMP sold_at", "");
        assertThat(SaleContract.INSTANCE.validate(Source.of(file)).violations())
                .extracting(Violation::rule)
                .containsExactly("type", "type", "type");
    }

    @ParameterizedTest
    @ValueSource(strings = {"V1", "V2"})
    void runsOfColumnsGiveEachRowItsOwnCellsOnAnyThreadsAndBlocks(String version) throws Exception {
        // The items go from a small dictionary through a large one to none, and pages outlast many blocks.
        Path file = Duck.write(
                folder,
                "SELECT CASE WHEN i % 1000 <> 999 THEN i::INT END quantity, CASE WHEN i % 7 > 0 THEN"
                        + " 'é' || CASE WHEN i < 9000 THEN i % 5 WHEN i < 18000 THEN i % 900 ELSE i END || repeat('x', 60) END item,"
                        + " TIMESTAMP '2024-01-01' + to_microseconds(i * 1234560) soldAt FROM range(30000) t(i)",
                "ROW_GROUP_SIZE 6144, PARQUET_VERSION " + version);
        List<Sale> expected = IntStream.range(0, 30_000)
                .filter(i -> i % 1000 != 999)
                .mapToObj(i -> new Sale(
                        i,
                        i % 7 > 0 ? "é" + (i < 9000 ? i % 5 : i < 18000 ? i % 900 : i) + "x".repeat(60) : null,
                        LocalDateTime.of(2024, 1, 1, 0, 0).plusNanos(i * 1_234_560_000L)))
                .toList();
        for (int blockRows : List.of(7, 700, 8192)) {
            ValidationOptions options =
                    ValidationOptions.defaults().withBlockRows(blockRows).withThreads(1 + blockRows % 3);
            try (ValidRecords<Sale> records = SaleContract.INSTANCE.read(Source.of(file), options)) {
                assertThat(records.stream().toList()).isEqualTo(expected);
                assertThat(records.report().violationCount()).isEqualTo(30);
            }
        }
    }

    @Test
    void aLongTextThatEveryRowRepeatsFitsTheHeapAndIsHeldToTheLimitOnARow() throws Exception {
        Source source = Source.of(Duck.write(
                folder,
                "SELECT 1 quantity, repeat('x', 900000) item, NULL::TIMESTAMP soldAt FROM range(600)",
                "COMPRESSION zstd"));
        assertThat(SaleContract.INSTANCE.validate(source).rows()).isEqualTo(600);
        assertThatThrownBy(() -> SaleContract.INSTANCE.validate(
                        source.with(ReadOptions.defaults().withMaxRowBytes(800_000))))
                .hasMessageContaining("--max-row-bytes");
    }

    @Test
    void damageThatAnotherThreadUnpacksAheadIsReportedOnlyInItsTurn() throws Exception {
        Path file = Duck.write(
                folder,
                "SELECT i::INT quantity, 'v' || i item, NULL::TIMESTAMP soldAt FROM range(40960) t(i)",
                "ROW_GROUP_SIZE 2048, COMPRESSION zstd");
        int page = Integer.parseInt(Duck.ask("SELECT data_page_offset FROM parquet_metadata('" + file
                        + "') WHERE row_group_id = 15 AND column_id = 1")
                .get(0));
        byte[] bytes = Files.readAllBytes(file);
        Arrays.fill(bytes, page, page + 40, (byte) 0);
        Files.write(file, bytes);
        ValidationOptions options = ValidationOptions.defaults().withThreads(3).withBlockRows(100);

        assertThat(SaleContract.INSTANCE
                        .validate(Source.of(file), options.withRowLimit(15 * 2048 - 1))
                        .rows())
                .isEqualTo(15 * 2048 - 1);
        assertThatThrownBy(() -> SaleContract.INSTANCE.validate(Source.of(file), options))
                .hasMessageContaining("damaged");
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aMutatedFileEndsInAReportOrASourceException() throws Exception {
        Path file = Duck.write(
                folder,
                "SELECT i quantity, 'v' || i item, TIMESTAMP '2024-01-01' + to_days(i::INT) soldAt FROM range(20) t(i)",
                "COMPRESSION uncompressed");
        byte[] whole = Files.readAllBytes(file);
        Random random = new Random(7);
        for (int round = 0; round < 500; round++) {
            byte[] bytes = whole.clone();
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
            Files.write(file, bytes);
            try {
                Report report = SaleContract.INSTANCE.validate(Source.of(file));
                assertThat(report.rows()).as("round %d", round).isEqualTo(20);
            } catch (SourceException e) {
                assertThat(e).hasMessageContaining(file.getFileName().toString());
            }
        }
    }
}
