package dev.rowpact.parquet;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import shaded.parquet.org.apache.thrift.TBase;
import shaded.parquet.org.apache.thrift.TConfiguration;
import shaded.parquet.org.apache.thrift.TException;
import shaded.parquet.org.apache.thrift.protocol.TCompactProtocol;
import shaded.parquet.org.apache.thrift.transport.TTransport;
import shaded.parquet.org.apache.thrift.transport.TTransportException;

/** The part of a Thrift transport that we have no use for. Thrift's own transports would bring in a logger. */
abstract class Transport extends TTransport {
    private final TConfiguration configuration = new TConfiguration();

    @Override
    public boolean isOpen() {
        return true;
    }

    @Override
    public void open() {}

    @Override
    public void close() {}

    @Override
    public TConfiguration getConfiguration() {
        return configuration;
    }

    @Override
    public void updateKnownMessageSize(long size) {}

    @Override
    public void checkReadBytesAvailable(long count) throws TTransportException {}

    @Override
    public int read(byte[] into, int start, int length) throws TTransportException {
        throw new TTransportException("not for reading");
    }

    @Override
    public void write(byte[] bytes, int start, int length) throws TTransportException {
        throw new TTransportException("not for writing");
    }

    static byte[] serialize(TBase<?, ?> struct) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            struct.write(new TCompactProtocol(new Transport() {
                @Override
                public void write(byte[] bytes, int start, int length) {
                    out.write(bytes, start, length);
                }
            }));
        } catch (TException e) {
            throw new IOException("cannot write Parquet metadata", e);
        }
        return out.toByteArray();
    }
}
