package dev.rowpact.internal.json;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.rowpact.internal.input.Streams;
import dev.rowpact.internal.input.TextStream;
import dev.rowpact.internal.read.ReadRequest;
import dev.rowpact.internal.read.RowReader;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** Tells JSON Lines from a JSON document. */
public final class JsonReaders {
    /** Enough to see past the first line, unless rows are huge. */
    private static final int PEEKED_BYTES = 1 << 18;

    private JsonReaders() {}

    public static RowReader open(InputStream in, boolean namedAsLines, ReadRequest request, TextStream text)
            throws IOException {
        byte[] peeked = in.readNBytes(PEEKED_BYTES);
        InputStream whole = Streams.prepend(peeked, 0, peeked.length, in);
        List<String> lines = new String(peeked, ISO_8859_1)
                .strip()
                .lines()
                .filter(line -> !line.isBlank())
                .toList();
        boolean isLines = namedAsLines ? !opensArray(lines) : looksLikeLines(lines);
        return isLines && request.options().jsonPointer() == null
                ? new JsonLines(whole, request, text)
                : new JsonDocument(new BadBytesEscaper(whole), request, text);
    }

    private static boolean opensArray(List<String> lines) {
        String first = lines.isEmpty() ? "" : lines.get(0).strip();
        return first.equals("[") || (lines.size() == 1 && first.startsWith("[") && !first.endsWith("]"));
    }

    /** The first or second line may itself be the broken one. */
    private static boolean looksLikeLines(List<String> lines) {
        if (lines.size() < 2 || !lines.get(0).startsWith("{")) {
            return false;
        }
        return (isObject(lines.get(0)) && lines.get(1).stripLeading().startsWith("{"))
                || lines.stream().filter(JsonReaders::isObject).count() * 2 > lines.size();
    }

    private static boolean isObject(String line) {
        return line.startsWith("{") && line.stripTrailing().endsWith("}");
    }
}
