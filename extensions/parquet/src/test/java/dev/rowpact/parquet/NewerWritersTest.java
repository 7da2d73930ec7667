package dev.rowpact.parquet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowpact.ReadOptions;
import dev.rowpact.format.TableReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.ListType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.MapType;
import org.apache.parquet.format.MicroSeconds;
import org.apache.parquet.format.NanoSeconds;
import org.apache.parquet.format.TimeUnit;
import org.apache.parquet.format.TimestampType;
import org.apache.parquet.format.Type;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files with constants that the format does not have yet. */
class NewerWritersTest {
    // In Thrift's compact protocol: the constant 62, and a struct as field 9 of a union.
    private static final byte NEW_CONSTANT = 0x7c;
    private static final byte NEW_MEMBER = (byte) 0x9c;

    @TempDir
    Path folder;

    private final Handmade file = new Handmade(Type.INT64, 1, "0700000000000000");

    /** The file with another byte at the place that the change touches. */
    private Path patched(Runnable change, byte with) throws IOException {
        byte[] bytes = Files.readAllBytes(file.write(folder));
        change.run();
        Path changed = file.write(folder);
        bytes[Arrays.mismatch(bytes, Files.readAllBytes(changed))] = with;
        return Files.write(changed, bytes);
    }

    @Test
    void anUnknownCodecIsNamed() throws Exception {
        Path newer = patched(() -> file.codec = CompressionCodec.GZIP, NEW_CONSTANT);
        assertThatThrownBy(() -> Tables.rows(newer)).hasMessageContaining("unknown codec");
    }

    @Test
    void anUnknownEncodingIsNamed() throws Exception {
        Path newer = patched(() -> file.header.data_page_header.setEncoding(Encoding.RLE), NEW_CONSTANT);
        assertThatThrownBy(() -> Tables.rows(newer)).hasMessageContaining("unknown encoding");
    }

    @Test
    void anUnknownUnitOfTimeIsUnsupported() throws Exception {
        TimestampType type = new TimestampType(true, TimeUnit.MICROS(new MicroSeconds()));
        file.leaf.setLogicalType(LogicalType.TIMESTAMP(type));
        Path newer = patched(() -> type.setUnit(TimeUnit.NANOS(new NanoSeconds())), NEW_MEMBER);
        assertThatThrownBy(() -> Tables.rows(newer))
                .hasMessageContaining("\"a\" has a unit of time that is not supported");
    }

    @Test
    void aGroupOfAnUnknownTypeIsAStructWithANote() throws Exception {
        file.inside("g", FieldRepetitionType.REQUIRED, null);
        file.schema.get(1).setLogicalType(LogicalType.LIST(new ListType()));
        Path newer = patched(() -> file.schema.get(1).setLogicalType(LogicalType.MAP(new MapType())), NEW_MEMBER);
        try (TableReader reader = Tables.open(newer, ReadOptions.defaults())) {
            assertThat(Tables.rows(reader)).containsExactly(List.of(Map.of("a", 7L)));
            assertThat(reader.notes()).singleElement().asString().startsWith("g: its Parquet type is unknown");
        }
    }
}
