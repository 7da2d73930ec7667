package dev.rowpact.pipeline.internal.storage;

import dev.rowpact.internal.text.Sha256;

/** Digests that are short enough for a file's name. */
public final class Digests {
    private Digests() {}

    /** The first 96 bits of a text's SHA-256. */
    public static String brief(String text) {
        return Sha256.of(text).substring(0, 24);
    }
}
