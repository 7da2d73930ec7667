package dev.rowpact.documents.internal.frictionless.extension;

import dev.rowpact.documents.internal.tree.Fields;
import dev.rowpact.documents.internal.tree.Problems;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The property in which a schema and its fields hold what the standard cannot say. */
public final class Extension {
    public static final String KEY = "rowpact";
    public static final int VERSION = 1;

    private Extension() {}

    /** A schema's extension, which is empty if it has none. Only the outermost has the version. */
    public static Fields open(Fields schema, boolean isOutermost, Problems problems) {
        Fields extension = schema.object(KEY);
        if (isOutermost && schema.has(KEY) && extension.require("version") && isNewer(extension)) {
            problems.invalid(
                    extension.place("version"),
                    "is " + extension.number("version") + ", and this Rowpact reads up to " + VERSION
                            + "; use a newer one");
        }
        return extension;
    }

    public static boolean isNewer(Fields extension) {
        Long version = extension.count("version", Integer.MAX_VALUE);
        return version != null && version > VERSION;
    }

    public static void keepProperties(Fields extension, Map<String, @Nullable Object> into) {
        extension.object("properties").keepExtensions(into, key -> true);
    }
}
