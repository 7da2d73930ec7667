package dev.rowpact.internal.files;

import java.io.IOException;
import java.nio.file.Path;

/** A source's temporary copy could not be written, which says nothing about its data. */
public final class NoRoomException extends IOException {
    private static final long serialVersionUID = 1;

    /** It has no cause, since the words of a failure that has one are hidden along with values. */
    public NoRoomException(Path folder, String reason) {
        super("cannot write a temporary copy in " + folder + " (" + reason + ")");
    }
}
