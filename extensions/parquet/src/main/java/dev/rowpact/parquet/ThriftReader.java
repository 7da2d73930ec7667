package dev.rowpact.parquet;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import shaded.parquet.org.apache.thrift.TException;
import shaded.parquet.org.apache.thrift.protocol.TCompactProtocol;
import shaded.parquet.org.apache.thrift.protocol.TField;
import shaded.parquet.org.apache.thrift.protocol.TList;
import shaded.parquet.org.apache.thrift.protocol.TMap;
import shaded.parquet.org.apache.thrift.protocol.TProtocolException;
import shaded.parquet.org.apache.thrift.protocol.TStruct;
import shaded.parquet.org.apache.thrift.transport.TTransportException;

/** Reads Thrift from a range of the file, and believes no size or nesting that metadata cannot have. */
final class ThriftReader extends TCompactProtocol {
    // Thrift's type codes, whose class parquet-java leaves out of its copy.
    static final byte STOP = 0;
    private static final byte I64 = 10;
    private static final byte STRUCT = 12;
    private static final byte LIST = 15;

    private static final int MAX_NESTING = 32;
    private static final int MAX_LIST = 1 << 20;

    /** Thrift drops a constant that it does not know, and then misses the field. */
    private static final Pattern UNKNOWN_CONSTANT = Pattern.compile("Required field '(codec|encoding)'");

    private final Range range;
    private int nesting;

    ThriftReader(FileBytes file, long start, long end) {
        this(new Range(file, start, end));
    }

    private ThriftReader(Range range) {
        super(range);
        this.range = range;
    }

    long position() {
        return range.position;
    }

    /** Starts a list of structs that the caller takes one by one, so that it may be of any length. */
    int beginStructs(TField field) throws TException {
        if (field.type != LIST) {
            throw new TProtocolException("not a list");
        }
        enter();
        TList list = super.readListBegin();
        if (list.size > 0 && list.elemType != STRUCT) {
            throw new TProtocolException("not a list of structs");
        }
        return list.size;
    }

    long readLong(TField field) throws TException {
        if (field.type != I64) {
            throw new TProtocolException("not a number");
        }
        return readI64();
    }

    @Override
    public TList readListBegin() throws TException {
        enter();
        TList list = super.readListBegin();
        if (list.size > MAX_LIST) {
            throw new TProtocolException("a list is too long");
        }
        return list;
    }

    @Override
    public void readListEnd() {
        nesting--;
    }

    @Override
    public void readSetEnd() {
        nesting--;
    }

    @Override
    public TMap readMapBegin() throws TException {
        enter();
        return super.readMapBegin();
    }

    @Override
    public void readMapEnd() {
        nesting--;
    }

    @Override
    public TStruct readStructBegin() throws TException {
        enter();
        return super.readStructBegin();
    }

    @Override
    public void readStructEnd() throws TException {
        nesting--;
        super.readStructEnd();
    }

    private void enter() throws TException {
        if (++nesting > MAX_NESTING) {
            throw new TProtocolException("nested too deeply");
        }
    }

    /** Tells a failing disk, and a newer writer, from bytes that make no sense. */
    static IOException failure(String part, Exception e) {
        if (e.getCause() instanceof IOException cause) {
            return cause;
        }
        Matcher unknown = UNKNOWN_CONSTANT.matcher(String.valueOf(e.getMessage()));
        if (unknown.lookingAt()) {
            return new IOException(
                    "the Parquet file uses an unknown " + unknown.group(1)
                            + ": it is newer than this reader, or damaged",
                    e);
        }
        return new Damage(part + " cannot be read", e);
    }

    private static final class Range extends Transport {
        private final FileBytes file;
        private final long end;
        private long position;

        Range(FileBytes file, long start, long end) {
            this.file = file;
            this.position = start;
            this.end = end;
        }

        @Override
        public void checkReadBytesAvailable(long count) throws TTransportException {
            if (count < 0 || count > end - position) {
                throw new TTransportException("past the end");
            }
        }

        @Override
        public int read(byte[] into, int start, int length) throws TTransportException {
            checkReadBytesAvailable(length);
            try {
                file.read(position, into, start, length);
            } catch (IOException e) {
                throw new TTransportException(e);
            }
            position += length;
            return length;
        }
    }
}
