package dev.rowpact.documents.internal.source;

import static java.util.Objects.requireNonNull;

/** A part of a contract that no annotation stands for. The message says why. */
final class Inexpressible extends Exception {
    private static final long serialVersionUID = 1;

    Inexpressible(String why) {
        super(why, null, false, false);
    }

    String why() {
        return requireNonNull(getMessage());
    }
}
