package dev.rowpact.parquet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowpact.ReadOptions;
import dev.rowpact.format.TableReader;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.Type;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PagesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"uncompressed,V1", "uncompressed,V2", "snappy,V1", "gzip,V2", "zstd,V2", "lz4_raw,V1", "brotli,V2"})
    void everyCodecAndEncodingGivesTheSameRows(String codec, String version) throws Exception {
        Path file = Duck.write(
                folder,
                "SELECT i, (i * i - 999)::INT, CASE WHEN i % 7 > 0 THEN 'v' || i END, 'k' || i % 5, i / 4, i % 3 = 0,"
                        + " CASE WHEN i % 2 = 0 THEN 9223372036854775807 - i ELSE i - 4611686018427387904 END FROM range(5000) t(i)",
                "COMPRESSION " + codec + ", PARQUET_VERSION " + version + ", ROW_GROUP_SIZE 2048");
        List<List<Object>> expected = new ArrayList<>();
        for (long i = 0; i < 5000; i++) {
            expected.add(Tables.list(
                    i,
                    i * i - 999,
                    i % 7 > 0 ? "v" + i : null,
                    "k" + i % 5,
                    i / 4.0,
                    i % 3 == 0,
                    i % 2 == 0 ? Long.MAX_VALUE - i : i - (1L << 62)));
        }
        assertThat(Tables.rows(file)).isEqualTo(expected);
    }

    @Test
    void gzipMembersFollowEachOther() throws Exception {
        ByteArrayOutputStream members = new ByteArrayOutputStream();
        for (byte value = 1; value <= 2; value++) {
            try (OutputStream member = new GZIPOutputStream(members)) {
                member.write(new byte[] {value, 0, 0, 0});
            }
        }
        Handmade file = new Handmade(Type.INT32, 2, members.toByteArray()).packed(CompressionCodec.GZIP, 8);
        assertThat(Tables.column(file.write(folder))).containsExactly(1L, 2L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"80 0100000002000000", "00000008 00000009 80 0100000002000000"})
    void oldLz4IsReadBareAndInHadoopsFrames(String page) throws Exception {
        assertThat(Tables.column(new Handmade(Type.INT32, 2, page)
                        .packed(CompressionCodec.LZ4, 8)
                        .write(folder)))
                .containsExactly(1L, 2L);
    }

    @Test
    void prefixesComeFromTheValueBefore() throws Exception {
        // Prefixes of 0 and 2, suffixes of 3 and 1, and then "abc" and "d".
        Handmade file =
                new Handmade(Type.BYTE_ARRAY, 2, "8001 04 02 00 04 00000000 8001 04 02 06 03 00000000 61626364");
        file.header.data_page_header.setEncoding(Encoding.DELTA_BYTE_ARRAY);
        assertThat(Tables.column(file.write(folder))).containsExactly("abc", "abd");
    }

    @Test
    void theEarliestLevelsStartAtTheHighBit() throws Exception {
        Handmade file = new Handmade(Type.INT32, 3, "80 05000000");
        file.leaf.setRepetition_type(FieldRepetitionType.OPTIONAL);
        file.header.data_page_header.setDefinition_level_encoding(Encoding.BIT_PACKED);
        assertThat(Tables.column(file.write(folder))).containsExactly(5L, null, null);
    }

    @Test
    void version2LevelsStandOutsideTheCompression() throws Exception {
        Handmade file = new Handmade(Type.INT32, 2, "0302 04 0c 09000000").packed(CompressionCodec.SNAPPY, 6);
        file.leaf.setRepetition_type(FieldRepetitionType.OPTIONAL);
        file.header
                .setType(PageType.DATA_PAGE_V2)
                .setData_page_header_v2(new DataPageHeaderV2(2, 1, 2, Encoding.PLAIN, 2, 0));
        assertThat(Tables.column(file.write(folder))).containsExactly(null, 9L);
    }

    @Test
    void columnsThatAreNotSelectedAreNotRead() throws Exception {
        Path file = Duck.write(folder, "SELECT 1 a, 2 b", "");
        byte[] bytes = Files.readAllBytes(file);
        Arrays.fill(bytes, 4, 12, (byte) 0);
        Files.write(file, bytes);
        assertThatThrownBy(() -> Tables.rows(file)).hasMessageContaining("damaged");
        try (TableReader reader = Tables.open(file, ReadOptions.defaults())) {
            reader.select(BitSet.valueOf(new long[] {2}));
            assertThat(Tables.rows(reader)).containsExactly(Tables.list(null, 2L));
        }
    }

    @Test
    void aTableMayHaveNoRows() throws Exception {
        assertThat(Tables.rows(Duck.write(folder, "SELECT 1 a WHERE false", "")))
                .isEmpty();
    }
}
