package dev.rowpact.documents.internal.tree;

import dev.rowpact.documents.DocumentException;
import java.util.List;
import java.util.Map;

/** A text is no tree of values. */
final class Malformed extends Exception {
    static final int MAX_DEPTH = 100;

    private static final long serialVersionUID = 1;

    private final String path;
    private final int line;

    Malformed(Place place, String message) {
        super(message);
        this.path = place.path();
        this.line = place.line();
    }

    static void checkDepth(Place place, int depth) throws Malformed {
        if (depth > MAX_DEPTH) {
            throw new Malformed(new Place("", place.line()), "is nested more than " + MAX_DEPTH + " levels deep");
        }
    }

    /** Keeping either of two values would drop the other in silence. */
    static void putOnce(Map<String, Node> entries, String key, Node value) throws Malformed {
        if (entries.put(key, value) != null) {
            throw new Malformed(value.place(), "is given twice");
        }
    }

    DocumentException in(String document) {
        return new DocumentException(List.of(new Place(path, line).say(document, String.valueOf(getMessage()))));
    }
}
