package dev.rowpact.parquet;

import dev.rowpact.format.TableWriter;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.SchemaElement;
import org.jspecify.annotations.Nullable;

/** Writes rows in two passes, since a column's form depends on all its values: first to a spool, then as Parquet. */
final class ParquetWriter implements TableWriter {
    private final List<Field> fields;
    private final List<Storage> storages;
    private final OutputStream out;
    private final FileChannel file;
    private final DataOutputStream spool;
    private long rows;

    ParquetWriter(List<Field> fields, OutputStream out) throws IOException {
        if (fields.isEmpty()) {
            throw new IOException("a Parquet file needs at least one column");
        }
        this.fields = List.copyOf(fields);
        this.storages = fields.stream().map(field -> Storage.of(field.type())).toList();
        this.out = out;
        Path path = Files.createTempFile("rowpact-", ".spool");
        try {
            // On Unix the name goes at once, so not even a kill leaves the file behind.
            file = FileChannel.open(
                    path, StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException | RuntimeException e) {
            Files.deleteIfExists(path);
            throw e;
        }
        spool = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(file), 1 << 16));
    }

    @Override
    public void write(List<@Nullable Object> row) throws IOException {
        for (int i = 0; i < storages.size(); i++) {
            Object value = row.get(i);
            spool.writeBoolean(value != null);
            if (value != null) {
                try {
                    storages.get(i).spool(value, spool);
                } catch (CharacterCodingException e) {
                    throw new IOException(
                            "a value of " + fields.get(i).name()
                                    + " has half a surrogate pair, which Parquet cannot store",
                            e);
                }
            }
        }
        rows++;
    }

    @Override
    public void finish() throws IOException {
        spool.flush();
        file.position(0);
        DataInput in = new DataInputStream(new BufferedInputStream(Channels.newInputStream(file), 1 << 16));
        List<SchemaElement> columns = new ArrayList<>();
        for (int i = 0; i < storages.size(); i++) {
            SchemaElement column =
                    new SchemaElement(fields.get(i).name()).setRepetition_type(FieldRepetitionType.OPTIONAL);
            storages.get(i).describe(column);
            columns.add(column);
        }
        FileAssembly assembly = new FileAssembly(columns, out);
        for (long row = 0; row < rows; row++) {
            for (int i = 0; i < storages.size(); i++) {
                boolean present = in.readBoolean();
                PageBuilder page = assembly.page(i);
                page.startEntry(present);
                if (present) {
                    storages.get(i).encode(in, page);
                }
            }
            assembly.endRow();
        }
        assembly.finish();
        close();
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
