package dev.rowpact.internal.spelling;

import java.util.ArrayList;
import java.util.List;

/** The kinds of leniency that one column of one block needed. */
public final class Forgiven {
    private final List<String> kinds = new ArrayList<>();

    /** The kind is the start of a note, such as {@code dropped spaces around cells}. */
    public void add(String kind) {
        if (!kinds.contains(kind)) {
            kinds.add(kind);
        }
    }

    public void clear() {
        kinds.clear();
    }

    public List<String> kinds() {
        return kinds;
    }
}
