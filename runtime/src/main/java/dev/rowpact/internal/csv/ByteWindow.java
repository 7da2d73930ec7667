package dev.rowpact.internal.csv;

import dev.rowpact.internal.text.Bytes;
import java.io.IOException;
import java.io.InputStream;

/** Reads a stream into one block's bytes after another, and takes back what a block did not use. */
final class ByteWindow {
    private final InputStream in;
    private Bytes returned = new Bytes();
    private int returnedStart;
    private boolean streamEnded;

    ByteWindow(InputStream in) {
        this.in = in;
    }

    /** Appends bytes until there are as many as wanted, or the input ends. */
    void fill(Bytes bytes, int wanted) throws IOException {
        bytes.reserve(wanted - bytes.size());
        int taken = Math.min(wanted - bytes.size(), returned.size() - returnedStart);
        bytes.append(returned.array(), returnedStart, returnedStart + taken);
        returnedStart += taken;
        while (bytes.size() < wanted && !streamEnded) {
            int count = in.read(bytes.array(), bytes.size(), Math.min(wanted - bytes.size(), 1 << 20));
            streamEnded = count < 0;
            bytes.resize(bytes.size() + Math.max(0, count));
        }
    }

    boolean isExhausted() {
        return streamEnded && returnedStart == returned.size();
    }

    /** Takes back the bytes from a position on, which must be as {@link #fill} left them. */
    void giveBack(Bytes bytes, int from) {
        if (returnedStart < returned.size()) {
            returnedStart -= bytes.size() - from;
        } else {
            returned = returned.size() > 1 << 22 ? new Bytes() : returned;
            returned.resize(0);
            returned.append(bytes.array(), from, bytes.size());
            returnedStart = 0;
        }
        bytes.resize(from);
    }
}
