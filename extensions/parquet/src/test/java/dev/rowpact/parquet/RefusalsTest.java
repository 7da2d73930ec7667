package dev.rowpact.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowpact.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.apache.parquet.format.ColumnCryptoMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.EncryptionWithFooterKey;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.Type;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RefusalsTest {
    @TempDir
    Path folder;

    private void refused(Handmade file, String words) throws IOException {
        refused(file.write(folder), ReadOptions.defaults(), words);
    }

    private static void refused(Path file, ReadOptions options, String words) {
        assertThatThrownBy(() -> Tables.rows(file, options))
                .isInstanceOf(IOException.class)
                .hasMessageContaining(words);
    }

    @Test
    void aHeaderThatStartsLikeTheMagicIsNotParquet() throws Exception {
        assertThat(new ParquetFormat().recognizes("PARENT,CHILD\n1,2\n".getBytes(UTF_8)))
                .isFalse();
        assertThat(new ParquetFormat().recognizes("PAR1\tPAR2\r\n1\t2\r\n".getBytes(UTF_8)))
                .isFalse();
        assertThat(new ParquetFormat().recognizes(Files.readAllBytes(Duck.write(folder, "SELECT 1", ""))))
                .isTrue();
    }

    @Test
    void aFileCutAnywhereIsAnError() throws Exception {
        Path file = Duck.write(folder, "SELECT 1", "");
        byte[] whole = Files.readAllBytes(file);
        for (int length = 0; length < whole.length; length++) {
            refused(
                    Files.write(file, Arrays.copyOf(whole, length)),
                    ReadOptions.defaults(),
                    length < 4 ? "not a Parquet file" : "cut short");
        }
    }

    @Test
    void aWrongChecksumIsAnError() throws Exception {
        Handmade file = new Handmade(Type.INT32, 1, "00000000");
        file.header.setCrc(0x2144df1c);
        assertThat(Tables.column(file.write(folder))).containsExactly(0L);
        file.header.setCrc(0x2144df1d);
        refused(file, "checksum");
    }

    @Test
    void missingValuesAndLevelsAreNotMadeUp() throws Exception {
        refused(new Handmade(Type.INT32, 2, "01000000"), "fewer values");
        Handmade levels = new Handmade(Type.INT32, 16, "02000000 0500");
        levels.leaf.setRepetition_type(FieldRepetitionType.OPTIONAL);
        refused(levels, "fewer values");
    }

    @Test
    void rowsThatTheFooterLeavesOutAreAnError() throws Exception {
        Handmade file = new Handmade(Type.INT32, 2, "01000000 02000000");
        file.rows = 1;
        refused(file, "number of rows");
    }

    @Test
    void encryptionAndLzoAreRefusedByName() throws Exception {
        refused(Files.writeString(folder.resolve("secret"), "PARE........PARE"), ReadOptions.defaults(), "encrypted");
        Handmade column = new Handmade(Type.INT32, 1, "00000000");
        column.chunk.setCrypto_metadata(ColumnCryptoMetaData.ENCRYPTION_WITH_FOOTER_KEY(new EncryptionWithFooterKey()));
        refused(column, "\"a\" is encrypted");
        refused(new Handmade(Type.INT32, 1, "00").packed(CompressionCodec.LZO, 4), "LZO");
    }

    @Test
    void eachLimitNamesItsOption() throws Exception {
        refused(
                new Handmade(Type.INT32, 1, "00").packed(CompressionCodec.ZSTD, Integer.MAX_VALUE),
                "--max-inflated-bytes");
        Path file = Duck.write(folder, "SELECT 1 a, [[1]] b", "");
        refused(file, ReadOptions.defaults().withMaxInflatedBytes(50), "footer is larger than the limit of 50 bytes");
        refused(file, ReadOptions.defaults().withMaxColumns(1), "--max-columns");
        refused(file, ReadOptions.defaults().withMaxDepth(1), "--max-depth");
        assertThat(Tables.rows(file, ReadOptions.defaults().withMaxColumns(2).withMaxDepth(2)))
                .hasSize(1);
    }

    @Test
    void aVeryDeepSchemaIsRefusedWithoutOverflow() throws Exception {
        Handmade file = new Handmade(Type.INT32, 1, "00000000");
        for (int i = 0; i < 100_000; i++) {
            file.inside("g", FieldRepetitionType.REQUIRED, null);
        }
        refused(file, "--max-depth");
    }

    @Test
    void aListOfABillionNullsIsRefused() throws Exception {
        Handmade file = new Handmade(Type.INT32, 1 << 30, "08000000 0200 feffffff07 01 06000000 8080808008 01")
                .inside("l", FieldRepetitionType.REQUIRED, ConvertedType.LIST)
                .inside("list", FieldRepetitionType.REPEATED, null);
        file.leaf.setRepetition_type(FieldRepetitionType.OPTIONAL);
        file.rows = 1;
        refused(file, "--max-row-bytes");
    }

    @ParameterizedTest
    @CsvSource({"uncompressed,V1", "uncompressed,V2", "snappy,V2", "zstd,V1", "gzip,V1", "lz4_raw,V2", "brotli,V1"})
    void aMutatedFileGivesAllItsRowsOrAnIoException(String codec, String version) throws Exception {
        Path file = Duck.write(
                folder,
                "SELECT i, 'v' || i s, 'k' || i % 2 k, i / 3 d, [i, NULL] l, MAP {'a': {'b': i}} m, i::DECIMAL(30,2) n,"
                        + " DATE '2020-01-01' + i::INT t, i > 3 b FROM range(40) t(i)",
                "COMPRESSION " + codec + ", PARQUET_VERSION " + version);
        byte[] whole = Files.readAllBytes(file);
        Random random = new Random(42);
        int refusals = 0;
        for (int round = 0; round < 1000; round++) {
            byte[] bytes = whole.clone();
            for (int left = 1 + random.nextInt(3); left > 0; left--) {
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
            }
            Files.write(file, bytes);
            try {
                assertThat(Tables.rows(file)).as("round %d", round).hasSize(40);
            } catch (IOException e) {
                assertThat(e).hasMessageContaining("Parquet");
                refusals++;
            }
        }
        assertThat(refusals).isGreaterThan(100);
    }
}
