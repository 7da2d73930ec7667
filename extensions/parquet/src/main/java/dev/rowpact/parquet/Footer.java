package dev.rowpact.parquet;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.rowpact.ReadOptions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.parquet.format.KeyValue;
import org.jspecify.annotations.Nullable;
import shaded.parquet.org.apache.thrift.TException;
import shaded.parquet.org.apache.thrift.protocol.TField;
import shaded.parquet.org.apache.thrift.protocol.TProtocolUtil;

/** The file's metadata. Row groups stay on disk until their turn, as their objects are many times their bytes. */
final class Footer {
    private static final int SCHEMA = 2;
    private static final int ROWS = 3;
    private static final int ROW_GROUPS = 4;
    private static final int METADATA = 5;

    private final FileBytes file;
    private final long start;
    private final long end;
    private final List<Long> groups = new ArrayList<>();
    private final OldCalendar calendar = new OldCalendar();
    private @Nullable Schema schema;

    private Footer(FileBytes file, long start, long end) {
        this.file = file;
        this.start = start;
        this.end = end;
    }

    static Footer read(FileBytes file, ReadOptions options) throws IOException {
        long size = file.size();
        String head = size < 4 ? "" : magic(file, 0);
        if (head.equals(ParquetFormat.ENCRYPTED_MAGIC) && magic(file, size - 4).equals(head)) {
            throw new IOException("the Parquet file is encrypted, which is not supported; decrypt it first");
        }
        if (!head.equals(ParquetFormat.MAGIC)) {
            throw new IOException("not a Parquet file: it does not start with PAR1");
        }
        if (size < 12 || !magic(file, size - 4).equals(head)) {
            throw new IOException("the Parquet file is cut short or still being written: it does not end in PAR1");
        }
        byte[] word = new byte[4];
        file.read(size - 8, word, 0, 4);
        long length = Integer.toUnsignedLong(ByteCursor.intAt(word, 0));
        if (length > size - 12) {
            throw new Damage("its footer is longer than the file");
        }
        PageBudget.checkSize("the Parquet footer", length, options);
        Footer footer = new Footer(file, size - 8 - length, size - 8);
        try {
            footer.parse(options);
        } catch (TException | RuntimeException e) {
            throw ThriftReader.failure("its footer", e);
        }
        return footer;
    }

    private static String magic(FileBytes file, long position) throws IOException {
        byte[] word = new byte[4];
        file.read(position, word, 0, 4);
        return new String(word, US_ASCII);
    }

    private void parse(ReadOptions options) throws IOException, TException {
        ThriftReader in = new ThriftReader(file, start, end);
        long declared = -1;
        long rows = 0;
        in.readStructBegin();
        for (TField field = in.readFieldBegin(); field.type != ThriftReader.STOP; field = in.readFieldBegin()) {
            switch (field.id) {
                case SCHEMA -> schema = Schema.read(in, field, options);
                case ROWS -> declared = in.readLong(field);
                case ROW_GROUPS -> {
                    for (int left = in.beginStructs(field); left > 0; left--) {
                        groups.add(in.position());
                        rows = Math.addExact(
                                rows, Group.read(in, schema(), start).rows());
                    }
                    in.readListEnd();
                }
                case METADATA -> {
                    for (int left = in.beginStructs(field); left > 0; left--) {
                        KeyValue entry = new KeyValue();
                        entry.read(in);
                        calendar.see(entry.key, entry.value);
                    }
                    in.readListEnd();
                }
                default -> TProtocolUtil.skip(in, field.type);
            }
        }
        // Early versions of parquet-rs left the total at 0.
        if (declared != rows && declared != 0) {
            throw new Damage("its row groups do not add up to its number of rows");
        }
        if (schema == null) {
            throw new Damage("it has no schema");
        }
    }

    Schema schema() throws Damage {
        if (schema == null) {
            throw new Damage("it has no schema");
        }
        return schema;
    }

    OldCalendar calendar() {
        return calendar;
    }

    int groupCount() {
        return groups.size();
    }

    Group group(int index) throws IOException {
        try {
            return Group.read(new ThriftReader(file, groups.get(index), end), schema(), start);
        } catch (TException e) {
            throw ThriftReader.failure("its footer", e);
        }
    }
}
