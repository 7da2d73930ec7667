package dev.rowpact.internal.spill;

/** A view of a key's bytes, with their hash. Equal bytes must have equal hashes. */
public final class Key {
    byte[] bytes = new byte[0];
    int start;
    int end;
    long hash;

    /** The hash must be spread in its high bits. Only those are kept, so that a place fits beside them in a long. */
    public Key set(byte[] bytes, int start, int end, long hash) {
        this.bytes = bytes;
        this.start = start;
        this.end = end;
        this.hash = hash & Entries.HASH_BITS;
        return this;
    }
}
