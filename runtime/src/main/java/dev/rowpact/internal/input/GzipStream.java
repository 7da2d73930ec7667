package dev.rowpact.internal.input;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/**
 * Unpacks gzip of any number of members. The JDK's stream takes a damaged or delayed member for the end, which would
 * give a shorter table without a word.
 */
final class GzipStream extends InputStream {
    private static final int HAS_HEADER_CRC = 2;
    private static final int HAS_EXTRA = 4;
    private static final int HAS_NAME = 8;
    private static final int HAS_COMMENT = 16;

    private final InputStream in;
    private final Inflater inflater = new Inflater(true);
    private final CRC32 crc = new CRC32();
    private final byte[] buffer = new byte[1 << 16];
    private int at;
    private int end;
    private boolean inMember;

    GzipStream(InputStream in) {
        this.in = in;
    }

    static boolean starts(byte[] head) {
        return head.length >= 2 && head[0] == 0x1F && head[1] == (byte) 0x8B;
    }

    @Override
    public int read() throws IOException {
        return Streams.readOne(this);
    }

    @Override
    public int read(byte[] out, int offset, int length) throws IOException {
        while (length > 0 && (inMember || startMember())) {
            int count = inflate(out, offset, length);
            if (count > 0) {
                crc.update(out, offset, count);
                return count;
            }
            if (inflater.finished()) {
                endMember();
            } else if (at < end || refill()) {
                inflater.setInput(buffer, at, end - at);
                at = end;
            } else {
                throw cutShort();
            }
        }
        return length == 0 ? 0 : -1;
    }

    private int inflate(byte[] out, int offset, int length) throws IOException {
        try {
            return inflater.inflate(out, offset, length);
        } catch (DataFormatException e) {
            throw new IOException("the gzip data is corrupt", e);
        }
    }

    private boolean startMember() throws IOException {
        // Tapes and some archivers pad with zeros.
        while ((at < end || refill()) && buffer[at] == 0) {
            at++;
        }
        if (at == end) {
            return false;
        }
        if (number(3) != 0x088B1F) {
            throw new IOException("the gzip data is corrupt, or other data follows it");
        }
        long flags = number(1);
        number(6);
        for (long left = (flags & HAS_EXTRA) == 0 ? 0 : number(2); left > 0; left--) {
            number(1);
        }
        for (int texts = Long.bitCount(flags & (HAS_NAME | HAS_COMMENT)); texts > 0; ) {
            texts -= number(1) == 0 ? 1 : 0;
        }
        number((flags & HAS_HEADER_CRC) == 0 ? 0 : 2);
        inflater.reset();
        crc.reset();
        inMember = true;
        return true;
    }

    private void endMember() throws IOException {
        at = end - inflater.getRemaining();
        if (number(4) != crc.getValue() || number(4) != (inflater.getBytesWritten() & 0xFFFFFFFFL)) {
            throw new IOException("the gzip data is corrupt: its checksum does not match");
        }
        inMember = false;
    }

    private long number(int bytes) throws IOException {
        long value = 0;
        for (int i = 0; i < bytes; i++) {
            if (at == end && !refill()) {
                throw cutShort();
            }
            value |= (buffer[at++] & 0xFFL) << (8 * i);
        }
        return value;
    }

    private boolean refill() throws IOException {
        at = 0;
        end = Math.max(0, in.read(buffer));
        return end > 0;
    }

    private static IOException cutShort() {
        return new EOFException("the gzip data is cut short");
    }

    @Override
    public void close() {
        inflater.end();
    }
}
