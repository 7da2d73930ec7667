package dev.rowpact.documents.internal.tree;

import dev.rowpact.internal.text.Words;
import java.io.Serializable;

/** Where a value stands in its document. The line counts from 1, and is 0 if there is no text. */
public record Place(String path, int line) implements Serializable {
    public static final Place ROOT = new Place("", 0);

    public Place key(String key, int atLine) {
        return new Place(path.isEmpty() ? key : path + "." + key, atLine);
    }

    public Place item(int index, int atLine) {
        return new Place(path + "[" + index + "]", atLine);
    }

    /** A line as compilers print it. */
    public String say(String document, String message) {
        return document + (line > 0 ? ":" + line : "") + ": "
                + (path.isEmpty() ? "" : Words.shortened(path, 200) + ": ") + message;
    }
}
