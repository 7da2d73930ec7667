package dev.rowpact.parquet;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.airlift.compress.snappy.SnappyCompressor;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;

/** Lays out the file: row groups of one Snappy page a column, and then the footer. */
final class FileAssembly {
    private static final int GROUP_BYTES = 8 << 20;
    private static final int GROUP_ROWS = 1 << 17;

    private final List<SchemaElement> columns;
    private final OutputStream out;
    private final List<PageBuilder> pages = new ArrayList<>();
    private final List<RowGroup> groups = new ArrayList<>();
    private final SnappyCompressor snappy = new SnappyCompressor();
    private long position;
    private int rows;

    FileAssembly(List<SchemaElement> columns, OutputStream out) throws IOException {
        this.columns = columns;
        this.out = out;
        columns.forEach(column -> pages.add(new PageBuilder()));
        emit(ParquetFormat.MAGIC.getBytes(US_ASCII));
    }

    PageBuilder page(int column) {
        return pages.get(column);
    }

    void endRow() throws IOException {
        long bytes = 0;
        for (PageBuilder page : pages) {
            bytes += page.size();
        }
        if (++rows == GROUP_ROWS || bytes >= GROUP_BYTES) {
            endGroup();
        }
    }

    void finish() throws IOException {
        if (rows > 0) {
            endGroup();
        }
        List<SchemaElement> schema = new ArrayList<>();
        schema.add(new SchemaElement("schema").setNum_children(columns.size()));
        schema.addAll(columns);
        long total = groups.stream().mapToLong(RowGroup::getNum_rows).sum();
        byte[] footer =
                Transport.serialize(new FileMetaData(1, schema, total, groups).setCreated_by("rowpact version 0.1.0"));
        emit(footer);
        emit(ByteBuffer.allocate(4)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(footer.length)
                .array());
        emit(ParquetFormat.MAGIC.getBytes(US_ASCII));
        out.flush();
    }

    private void endGroup() throws IOException {
        List<ColumnChunk> chunks = new ArrayList<>();
        long size = 0;
        for (int i = 0; i < columns.size(); i++) {
            ColumnMetaData chunk =
                    chunk(columns.get(i), pages.set(i, new PageBuilder()).body());
            size += chunk.total_uncompressed_size;
            chunks.add(new ColumnChunk(0).setMeta_data(chunk));
        }
        groups.add(new RowGroup(chunks, size, rows));
        rows = 0;
    }

    private ColumnMetaData chunk(SchemaElement column, byte[] body) throws IOException {
        byte[] packed = new byte[snappy.maxCompressedLength(body.length)];
        int size = snappy.compress(body, 0, body.length, packed, 0, packed.length);
        byte[] header = Transport.serialize(new PageHeader(PageType.DATA_PAGE, body.length, size)
                .setCrc(Pages.checksum(packed, size))
                .setData_page_header(new DataPageHeader(rows, Encoding.PLAIN, Encoding.RLE, Encoding.RLE)));
        long start = position;
        emit(header);
        out.write(packed, 0, size);
        position += size;
        return new ColumnMetaData(
                column.type,
                List.of(Encoding.PLAIN, Encoding.RLE),
                List.of(column.name),
                CompressionCodec.SNAPPY,
                rows,
                (long) header.length + body.length,
                position - start,
                start);
    }

    private void emit(byte[] bytes) throws IOException {
        out.write(bytes);
        position += bytes.length;
    }
}
