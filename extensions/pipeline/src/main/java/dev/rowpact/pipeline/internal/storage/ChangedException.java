package dev.rowpact.pipeline.internal.storage;

import java.io.IOException;

/** A file is no longer the one that was seen. */
public final class ChangedException extends IOException {
    private static final long serialVersionUID = 1;

    public ChangedException(String location) {
        super(location + " has changed");
    }
}
