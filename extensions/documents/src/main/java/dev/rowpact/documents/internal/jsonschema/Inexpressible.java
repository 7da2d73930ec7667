package dev.rowpact.documents.internal.jsonschema;

import static java.util.Objects.requireNonNull;

/** The target has no way to say something. The message is the reason, for the omissions. */
public final class Inexpressible extends Exception {
    private static final long serialVersionUID = 1;

    public Inexpressible(String why) {
        super(why, null, false, false);
    }

    public String why() {
        return requireNonNull(getMessage());
    }
}
