package dev.rowpact.parquet;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;

/** A file that is read at any position, with one buffer for all the small reads of metadata. */
final class FileBytes implements Closeable {
    private final RandomAccessFile file;
    private final byte[] buffer = new byte[4096];
    private long buffered;
    private int filled;

    FileBytes(Path path) throws IOException {
        file = new RandomAccessFile(path.toFile(), "r");
    }

    long size() throws IOException {
        return file.length();
    }

    synchronized void read(long position, byte[] into, int start, int length) throws IOException {
        if (position < buffered || position + length > buffered + filled) {
            file.seek(position);
            if (length >= buffer.length) {
                fill(into, start, length, length);
                return;
            }
            buffered = position;
            filled = 0;
            filled = fill(buffer, 0, length, buffer.length);
        }
        System.arraycopy(buffer, (int) (position - buffered), into, start, length);
    }

    private int fill(byte[] into, int start, int least, int most) throws IOException {
        int done = 0;
        while (done < least) {
            // The JDK copies each read through native memory of the same size.
            int count = file.read(into, start + done, Math.min(most - done, 1 << 20));
            if (count < 0) {
                throw new Damage("it is cut short");
            }
            done += count;
        }
        return done;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
