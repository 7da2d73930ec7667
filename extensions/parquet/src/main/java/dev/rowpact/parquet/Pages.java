package dev.rowpact.parquet;

import java.io.IOException;
import java.util.zip.CRC32;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.jspecify.annotations.Nullable;
import shaded.parquet.org.apache.thrift.TException;

/** The pages of one column chunk, checked and unpacked one at a time, so that a row group's size does not matter. */
final class Pages {
    private final FileBytes file;
    private final Codecs codecs;
    private final PageBudget budget;
    private final SpareArrays spare;
    private final Group.Chunk chunk;
    private long position;

    Pages(FileBytes file, Codecs codecs, PageBudget budget, SpareArrays spare, Group.Chunk chunk) {
        this.file = file;
        this.codecs = codecs;
        this.budget = budget;
        this.spare = spare;
        this.chunk = chunk;
        this.position = chunk.start();
    }

    boolean isAtEnd() {
        return position >= chunk.end();
    }

    long position() {
        return position;
    }

    void stepBackTo(long earlier) {
        position = earlier;
    }

    PageHeader header() throws IOException {
        if (isAtEnd()) {
            throw new Damage("a column has fewer values than it declares");
        }
        // Statistics make a header as long as they like, but a tiny limit is meant for the page.
        long longest = Math.max(budget.pageLimit(), 1 << 20);
        ThriftReader in = new ThriftReader(file, position, position + Math.min(chunk.end() - position, longest));
        PageHeader header = new PageHeader();
        try {
            header.read(in);
        } catch (TException | RuntimeException e) {
            throw ThriftReader.failure("a page header", e);
        }
        position = in.position();
        if (header.compressed_page_size > chunk.end() - position) {
            throw new Damage("a page runs past its column");
        }
        budget.checkPage(header.compressed_page_size);
        budget.checkPage(header.uncompressed_page_size);
        return header;
    }

    /** The unpacked body of the page whose header was just read. */
    ByteCursor body(PageHeader header) throws IOException {
        int length = header.compressed_page_size;
        byte[] stored = spare.take(length);
        file.read(position, stored, 0, length);
        position += length;
        if (header.isSetCrc() && header.crc != checksum(stored, length)) {
            throw new Damage("a page fails its checksum");
        }
        boolean packed = chunk.codec() != CompressionCodec.UNCOMPRESSED;
        long levels = 0;
        if (header.type == PageType.DATA_PAGE_V2 && header.isSetData_page_header_v2()) {
            DataPageHeaderV2 v2 = header.data_page_header_v2;
            packed &= v2.is_compressed;
            levels = (long) v2.repetition_levels_byte_length + v2.definition_levels_byte_length;
        }
        int size = header.uncompressed_page_size;
        if (levels < 0 || levels > Math.min(size, length) || (!packed && size != length)) {
            throw new Damage("the sizes of a page disagree");
        }
        if (!packed) {
            return new ByteCursor(stored, 0, size);
        }
        byte[] body = spare.take(size);
        System.arraycopy(stored, 0, body, 0, (int) levels);
        codecs.unpack(chunk.codec(), stored, length, body, size, (int) levels);
        spare.giveBack(stored);
        return new ByteCursor(body, 0, size);
    }

    /** Takes back a body that nothing reads any more. */
    void recycle(@Nullable ByteCursor body) {
        if (body != null) {
            spare.giveBack(body.bytes);
        }
    }

    static int checksum(byte[] bytes, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }
}
