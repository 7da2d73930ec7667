package dev.rowpact.parquet;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;

/** A file of one leaf and one page, given byte by byte, for what DuckDB does not write. */
final class Handmade {
    final List<SchemaElement> schema = new ArrayList<>();
    final SchemaElement leaf;
    final PageHeader header;
    final ColumnChunk chunk = new ColumnChunk(0);
    CompressionCodec codec = CompressionCodec.UNCOMPRESSED;
    long rows;
    private final int entries;
    private final byte[] body;

    Handmade(Type type, int entries, String hex) {
        this(type, entries, HexFormat.of().parseHex(hex.replace(" ", "")));
    }

    Handmade(Type type, int entries, byte[] body) {
        this.entries = entries;
        this.rows = entries;
        this.body = body;
        leaf = new SchemaElement("a").setType(type).setRepetition_type(FieldRepetitionType.REQUIRED);
        schema.add(new SchemaElement("root").setNum_children(1));
        header = new PageHeader(PageType.DATA_PAGE, body.length, body.length)
                .setData_page_header(new DataPageHeader(entries, Encoding.PLAIN, Encoding.RLE, Encoding.RLE));
    }

    Handmade inside(String name, FieldRepetitionType repetition, ConvertedType kind) {
        schema.add(new SchemaElement(name)
                .setNum_children(1)
                .setRepetition_type(repetition)
                .setConverted_type(kind));
        return this;
    }

    Handmade packed(CompressionCodec with, int size) {
        codec = with;
        header.setUncompressed_page_size(size);
        return this;
    }

    Path write(Path folder) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write("PAR1".getBytes(US_ASCII));
        out.write(Transport.serialize(header));
        out.write(body);
        long size = out.size() - 4L;
        chunk.setMeta_data(new ColumnMetaData(leaf.type, List.of(), List.of("a"), codec, entries, size, size, 4));
        List<SchemaElement> elements = new ArrayList<>(schema);
        elements.add(leaf);
        byte[] footer = Transport.serialize(
                new FileMetaData(1, elements, rows, List.of(new RowGroup(List.of(chunk), size, rows))));
        out.write(footer);
        out.write(ByteBuffer.allocate(4)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(footer.length)
                .array());
        out.write("PAR1".getBytes(US_ASCII));
        return Files.write(Files.createTempFile(folder, "handmade", ".parquet"), out.toByteArray());
    }
}
