package dev.rowpact.pipeline.internal.run;

import dev.rowpact.documents.internal.tree.JsonText;
import dev.rowpact.documents.internal.tree.Node;
import dev.rowpact.documents.internal.tree.Trees;
import dev.rowpact.pipeline.internal.storage.Storage;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** JSON objects in a storage, each with the version of its format. */
final class Records {
    private static final int FORMAT_VERSION = 1;
    private static final String VERSION = "formatVersion";

    private Records() {}

    static boolean create(Storage storage, String path, Map<String, @Nullable Object> fields) throws IOException {
        Map<String, @Nullable Object> record = new LinkedHashMap<>(Map.of(VERSION, FORMAT_VERSION));
        record.putAll(fields);
        return storage.create(path, out -> {
            Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
            JsonText.write(record, text);
            text.flush();
        });
    }

    static Map<String, @Nullable Object> read(Storage storage, String path) throws IOException {
        try (InputStream in = storage.open(path)) {
            Map<String, @Nullable Object> record =
                    new LinkedHashMap<>(parse(new String(in.readAllBytes(), StandardCharsets.UTF_8)));
            Object version = record.remove(VERSION);
            if (!String.valueOf(FORMAT_VERSION).equals(String.valueOf(version))) {
                throw new IOException(storage.location(path)
                        + (version == null
                                ? " is no record of a pipeline"
                                : " has the format version " + version + ", which needs a newer Rowpact"));
            }
            return record;
        }
    }

    static Map<String, @Nullable Object> parse(String json) {
        return Trees.jsonOrText(json) instanceof Node.Entries object ? object.plain() : Map.of();
    }

    /** Takes names and values in turn. */
    static Map<String, @Nullable Object> of(@Nullable Object... namesAndValues) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            fields.put(String.valueOf(namesAndValues[i]), namesAndValues[i + 1]);
        }
        return fields;
    }
}
