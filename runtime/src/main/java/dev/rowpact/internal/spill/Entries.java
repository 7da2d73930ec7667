package dev.rowpact.internal.spill;

import dev.rowpact.internal.text.Bytes;
import java.util.Arrays;

/** The form of a map's entries, in memory and on disk: a word with two lengths, the key, and the payload. */
final class Entries {
    static final int HEADER = Long.BYTES;
    static final long HASH_BITS = -1L << 30;

    private Entries() {}

    static int size(Key key, Payload payload) {
        return HEADER + key.end - key.start + payload.bytes().size();
    }

    static int size(byte[] bytes, int entry) {
        long lengths = Bytes.word(bytes, entry);
        return HEADER + (int) lengths + (int) (lengths >>> 32);
    }

    static void append(Key key, Payload payload, Bytes to) {
        to.appendWord((long) payload.bytes().size() << 32 | (key.end - key.start));
        to.append(key.bytes, key.start, key.end);
        to.append(payload.bytes().array(), 0, payload.bytes().size());
    }

    static int payloadStart(byte[] bytes, int entry) {
        return entry + HEADER + (int) Bytes.word(bytes, entry);
    }

    static boolean hasKey(byte[] bytes, int entry, Key key) {
        return Arrays.equals(bytes, entry + HEADER, payloadStart(bytes, entry), key.bytes, key.start, key.end);
    }

    /** The bytes may be the payload's own. */
    static void copyPayload(byte[] bytes, int entry, Payload into) {
        int start = payloadStart(bytes, entry);
        int end = entry + size(bytes, entry);
        into.clear().bytes().append(bytes, start, end);
    }
}
