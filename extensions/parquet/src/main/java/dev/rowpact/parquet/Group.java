package dev.rowpact.parquet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.jspecify.annotations.Nullable;
import shaded.parquet.org.apache.thrift.TException;
import shaded.parquet.org.apache.thrift.protocol.TField;
import shaded.parquet.org.apache.thrift.protocol.TProtocolUtil;

/** A row group: its number of rows, and a chunk for each leaf of the schema. */
record Group(long rows, List<Chunk> chunks) {
    private static final int COLUMNS = 1;
    private static final int ROWS = 3;

    /** Where a leaf's pages are. One with a refusal is an error only if its column is needed. */
    record Chunk(
            long start,
            long end,
            long values,
            CompressionCodec codec,
            @Nullable String refusal) {
        static Chunk refused(String why) {
            return new Chunk(0, 0, 0, CompressionCodec.UNCOMPRESSED, why);
        }
    }

    static Group read(ThriftReader in, Schema schema, long dataEnd) throws IOException, TException {
        List<Node> leaves = schema.leaves();
        List<Chunk> chunks = new ArrayList<>();
        long rows = -1;
        in.readStructBegin();
        for (TField field = in.readFieldBegin(); field.type != ThriftReader.STOP; field = in.readFieldBegin()) {
            switch (field.id) {
                case COLUMNS -> {
                    for (int left = in.beginStructs(field); left > 0; left--) {
                        ColumnChunk chunk = new ColumnChunk();
                        chunk.read(in);
                        if (chunks.size() == leaves.size()) {
                            throw mismatch();
                        }
                        chunks.add(chunk(chunk, leaves.get(chunks.size()), dataEnd));
                    }
                    in.readListEnd();
                }
                case ROWS -> rows = in.readLong(field);
                default -> TProtocolUtil.skip(in, field.type);
            }
        }
        in.readStructEnd();
        if (rows < 0 || chunks.size() != leaves.size() || (rows > 0 && leaves.isEmpty())) {
            throw mismatch();
        }
        for (int i = 0; i < chunks.size(); i++) {
            long values = chunks.get(i).values();
            boolean repeats = leaves.get(i).repetition() > 0 && rows > 0;
            if (chunks.get(i).refusal() == null && (repeats ? values < rows : values != rows)) {
                throw new Damage("a column and its row group differ in their number of rows");
            }
        }
        return new Group(rows, chunks);
    }

    private static Chunk chunk(ColumnChunk chunk, Node leaf, long dataEnd) throws Damage {
        if (chunk.isSetCrypto_metadata()) {
            return Chunk.refused("is encrypted");
        }
        if (chunk.isSetFile_path() && !chunk.file_path.isEmpty()) {
            return Chunk.refused("is stored in another file");
        }
        ColumnMetaData meta = chunk.meta_data;
        if (meta == null || meta.type != leaf.element().type) {
            throw mismatch();
        }
        long start = meta.data_page_offset;
        if (meta.dictionary_page_offset > 0 && meta.dictionary_page_offset < start) {
            start = meta.dictionary_page_offset;
        }
        long size = meta.total_compressed_size;
        if (meta.num_values > 0 && (start < 4 || size < 0 || size > dataEnd - start)) {
            throw new Damage("a column lies outside the file");
        }
        return new Chunk(start, start + size, meta.num_values, meta.codec, null);
    }

    private static Damage mismatch() {
        return new Damage("a row group does not match the schema");
    }
}
