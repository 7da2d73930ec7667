package dev.rowpact.documents.internal.tree;

import dev.rowpact.documents.DocumentException;
import dev.rowpact.internal.json.JsonValues;
import dev.rowpact.internal.text.Words;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAmount;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads documents into trees. */
public final class Trees {
    private static final int MAX_BYTES = 64 << 20;

    private Trees() {}

    public static Node read(Path file) {
        String problem;
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length <= MAX_BYTES) {
                return parse(file.toString(), decode(bytes));
            }
            problem = "is larger than " + (MAX_BYTES >> 20) + " MiB, which is too much for a contract";
        } catch (NoSuchFileException e) {
            problem = "no such file";
        } catch (CharacterCodingException e) {
            problem = "is not text in UTF-8";
        } catch (IOException e) {
            problem = Files.isDirectory(file) ? "is a folder" : "cannot be read (" + Words.describe(e) + ")";
        }
        throw new DocumentException(List.of(Place.ROOT.say(file.toString(), problem)));
    }

    public static Node parse(String name, String marked) {
        String text = marked.startsWith("\uFEFF") ? marked.substring(1) : marked;
        try {
            boolean isJson = name.endsWith(".json");
            if (!text.stripLeading().startsWith("{") && !text.stripLeading().startsWith("[")) {
                return YamlTree.parse(text);
            }
            try {
                return JsonTree.parse(text);
            } catch (Malformed asJson) {
                // YAML may start with a brace too, but its complaint about broken JSON would only confuse.
                if (isJson || (!name.matches(".*\\.ya?ml") && text.matches("(?s)\\s*\\{\\s*\".*"))) {
                    throw asJson;
                }
                return YamlTree.parse(text);
            }
        } catch (Malformed e) {
            throw e.in(name);
        }
    }

    public static Node jsonOrText(String text) {
        try {
            return JsonTree.parse(text);
        } catch (Malformed e) {
            return new Node.Scalar(Place.ROOT, Node.Kind.TEXT, text);
        }
    }

    /** The tree of maps, collections and single values. */
    public static Node of(String name, @Nullable Object value) {
        try {
            return of(value, Place.ROOT, 0);
        } catch (Malformed e) {
            throw e.in(name);
        }
    }

    private static Node of(@Nullable Object value, Place place, int depth) throws Malformed {
        Malformed.checkDepth(place, depth);
        if (value instanceof Map<?, ?> map) {
            Map<String, Node> entries = new LinkedHashMap<>();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                String key = String.valueOf(entry.getKey());
                Malformed.putOnce(entries, key, of(entry.getValue(), place.key(key, 0), depth + 1));
            }
            return new Node.Entries(place, entries);
        }
        if (value instanceof Collection<?> || value instanceof Object[]) {
            List<Node> items = new ArrayList<>();
            for (Object item : value instanceof Object[] array ? Arrays.asList(array) : (Collection<?>) value) {
                items.add(of(item, place.item(items.size(), 0), depth + 1));
            }
            return new Node.Items(place, items);
        }
        if (value == null || value instanceof Boolean) {
            return new Node.Scalar(place, value == null ? Node.Kind.NULL : Node.Kind.BOOLEAN, String.valueOf(value));
        }
        if (value instanceof Number) {
            return Node.Scalar.ofNumber(place, value.toString());
        }
        if (value instanceof CharSequence
                || value instanceof Character
                || value instanceof Enum<?>
                || value instanceof UUID
                || value instanceof TemporalAccessor
                || value instanceof TemporalAmount) {
            return new Node.Scalar(place, Node.Kind.TEXT, JsonValues.plainText(value));
        }
        throw new Malformed(place, "is a " + value.getClass().getName() + ", which a document cannot hold");
    }

    private static String decode(byte[] bytes) throws CharacterCodingException {
        boolean wide = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE && (bytes[1] & 0xFE) == 0xFE;
        return (wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
                .newDecoder()
                .decode(ByteBuffer.wrap(bytes))
                .toString();
    }
}
