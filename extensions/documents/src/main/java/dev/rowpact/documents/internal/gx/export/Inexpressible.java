package dev.rowpact.documents.internal.gx.export;

/** A rule has no expectation. The message says why. */
final class Inexpressible extends Exception {
    private static final long serialVersionUID = 1;

    Inexpressible(String why) {
        super(why, null, false, false);
    }
}
