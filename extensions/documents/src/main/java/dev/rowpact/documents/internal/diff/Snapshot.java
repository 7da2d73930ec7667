package dev.rowpact.documents.internal.diff;

import dev.rowpact.Contract;
import dev.rowpact.documents.DocumentException;
import dev.rowpact.documents.internal.code.Fingerprints;
import dev.rowpact.documents.internal.frictionless.Snapshots;
import dev.rowpact.documents.internal.frictionless.extension.Extension;
import dev.rowpact.documents.internal.tree.JsonText;
import dev.rowpact.documents.internal.tree.Trees;
import dev.rowpact.internal.Bridge;
import dev.rowpact.internal.model.DocumentFacts;
import dev.rowpact.internal.model.Schema;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A contract's Table Schema, with a property that holds the fingerprints and read options which the schema lacks. */
public final class Snapshot {
    public static final String SUFFIX = ".snapshot.json";

    private static final String PROPERTY = "rowpactSnapshot";
    private static final int VERSION = 1;

    private Snapshot() {}

    public static String write(Contract<?> contract) {
        Schema schema = Bridge.get().schema(contract);
        Map<String, Object> own = new LinkedHashMap<>();
        own.put("version", VERSION);
        own.put("readOptions", Dialects.settings(schema));
        own.put("fingerprints", fingerprints(schema).allOf(schema));
        Map<String, @Nullable Object> document =
                copy(Trees.parse(contract.name(), Snapshots.text(contract)).plain());
        Map<String, @Nullable Object> extension = copy(document.get(Extension.KEY));
        Map<String, @Nullable Object> properties = copy(extension.get("properties"));
        properties.put(PROPERTY, own);
        extension.put("properties", properties);
        document.put(Extension.KEY, extension);
        return JsonText.of(document);
    }

    /** The contract can be compared, and not run. */
    public static Contract<?> read(Path file) {
        Contract<?> snapshot = Snapshots.read(file);
        Object version = stored(Bridge.get().schema(snapshot)).get("version");
        if (!String.valueOf(version).equals(String.valueOf(VERSION))) {
            throw new DocumentException(List.of(file
                    + (version == null
                            ? ": is no snapshot; write one with mvn rowpact:snapshot"
                            : ": is a snapshot of version " + version + ", and this Rowpact reads version " + VERSION
                                    + "; use a newer one")));
        }
        return snapshot;
    }

    /** A contract's schema in the form that suits the other's, since a snapshot's placeholders are like nothing else. */
    public static Schema comparable(Contract<?> contract, Contract<?> other) {
        Schema schema = Bridge.get().schema(contract);
        return is(schema) || !is(Bridge.get().schema(other))
                ? schema
                : Bridge.get().schema(Snapshots.parse(contract.name(), write(contract)));
    }

    static boolean is(Schema schema) {
        return !stored(schema).isEmpty();
    }

    static Fingerprints fingerprints(Schema... roots) {
        Fingerprints fingerprints = new Fingerprints();
        for (Schema root : roots) {
            if (is(root)) {
                Map<String, Map<String, String>> byPath = new HashMap<>();
                copy(stored(root).get("fingerprints")).forEach((path, own) -> byPath.put(path, texts(own)));
                fingerprints.restore(root, byPath);
            }
        }
        return fingerprints;
    }

    static Map<String, String> readOptions(Schema snapshot) {
        return texts(stored(snapshot).get("readOptions"));
    }

    private static Map<String, @Nullable Object> stored(Schema schema) {
        DocumentFacts facts = schema.spec().document();
        return copy(facts == null ? null : facts.properties().get(PROPERTY));
    }

    private static Map<String, String> texts(@Nullable Object object) {
        Map<String, String> texts = new TreeMap<>();
        copy(object).forEach((key, value) -> texts.put(key, String.valueOf(value)));
        return texts;
    }

    private static Map<String, @Nullable Object> copy(@Nullable Object object) {
        Map<String, @Nullable Object> copy = new LinkedHashMap<>();
        if (object instanceof Map<?, ?> map) {
            map.forEach((key, value) -> copy.put(String.valueOf(key), value));
        }
        return copy;
    }
}
