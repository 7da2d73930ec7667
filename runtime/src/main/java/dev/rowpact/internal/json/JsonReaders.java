package dev.rowpact.internal.json;

import dev.rowpact.internal.input.TextStream;
import dev.rowpact.internal.read.ReadRequest;
import dev.rowpact.internal.read.RowReader;
import java.io.IOException;
import java.io.InputStream;

/** Tells JSON Lines from a JSON document. */
public final class JsonReaders {
    private JsonReaders() {}

    /** The start is the text's first few thousand characters, from the first that is not white space. */
    public static RowReader open(
            InputStream in, String start, boolean namedAsLines, ReadRequest request, TextStream text)
            throws IOException {
        String firstLine = start.lines().findFirst().orElse("").strip();
        boolean severalLines = start.strip().length() > firstLine.length();
        // The first line of JSON Lines may itself be the broken one.
        boolean lines = namedAsLines
                ? !(start.startsWith("[") && (!severalLines || firstLine.equals("[")) && !firstLine.endsWith("]"))
                : start.startsWith("{")
                        && firstLine.endsWith("}")
                        && severalLines
                        && start.substring(firstLine.length()).stripLeading().startsWith("{");
        return lines && request.options().jsonPointer() == null
                ? new JsonLines(in, request, text)
                : new JsonDocument(in, request, text);
    }
}
