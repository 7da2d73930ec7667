package dev.rowpact.parquet;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.rowpact.format.FormatInput;
import dev.rowpact.format.TableFormat;
import dev.rowpact.format.TableReader;
import dev.rowpact.format.TableWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** The Parquet format. It is found through {@link java.util.ServiceLoader}, so users need not name it. */
public final class ParquetFormat implements TableFormat {
    static final String MAGIC = "PAR1";
    static final String ENCRYPTED_MAGIC = "PARE";

    /** For the service loader alone: this class is no API. */
    public ParquetFormat() {}

    @Override
    public String name() {
        return "parquet";
    }

    @Override
    public boolean recognizes(byte[] head) {
        if (head.length < 4) {
            return false;
        }
        String magic = new String(head, 0, 4, US_ASCII);
        if (!magic.equals(MAGIC) && !magic.equals(ENCRYPTED_MAGIC)) {
            return false;
        }
        // A CSV header may start with PARENT or PAR1, but Thrift has control characters at once.
        for (int i = 4; i < Math.min(head.length, 32); i++) {
            if (head[i] >= 0 && head[i] < ' ' && head[i] != '\t' && head[i] != '\r' && head[i] != '\n') {
                return true;
            }
        }
        return false;
    }

    @Override
    public TableReader open(FormatInput input) throws IOException {
        return ParquetReader.open(input.file(), input.options());
    }

    @Override
    public boolean canWrite() {
        return true;
    }

    @Override
    public TableWriter write(List<TableWriter.Field> fields, OutputStream out) throws IOException {
        return new ParquetWriter(fields, out);
    }
}
