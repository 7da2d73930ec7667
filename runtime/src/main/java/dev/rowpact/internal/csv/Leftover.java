package dev.rowpact.internal.csv;

import dev.rowpact.internal.text.Bytes;

/** Input that has had its turn but has made no rows yet. It starts where a row does. */
final class Leftover {
    private static final int KEPT_BYTES = 4 << 20;

    private Bytes bytes = new Bytes();
    private int start;

    int size() {
        return bytes.size() - start;
    }

    void add(byte[] more, int from, int to) {
        compact();
        bytes.append(more, from, to);
    }

    /** Adds the next chunk, and returns false if there is none. */
    boolean pull(Chunks chunks, int wanted) {
        if (chunks.isExhausted() || chunks.hasFailed()) {
            return false;
        }
        compact();
        chunks.next(bytes, Math.max(1, wanted - size()));
        return true;
    }

    void copyTo(Bytes out, int most) {
        out.append(bytes.array(), start, start + Math.min(most, size()));
    }

    void drop(int count) {
        start += count;
    }

    private void compact() {
        if (start > 0 && start >= size()) {
            int size = size();
            byte[] old = bytes.array();
            bytes = old.length > KEPT_BYTES ? new Bytes() : bytes;
            bytes.resize(0);
            bytes.append(old, start, start + size);
            start = 0;
        }
    }
}
