package dev.rowpact.documents.internal.frictionless;

import dev.rowpact.documents.internal.tree.Fields;
import dev.rowpact.internal.text.Names;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells a descriptor's own extensions, which the standard allows, from keys that were meant to have an effect. */
final class Extras {
    private Extras() {}

    /** Ends the reading. A key is refused if it is near one that was asked for, or one that belongs elsewhere. */
    static void keep(Fields descriptor, Map<String, @Nullable Object> into, Collection<String> misplaced) {
        descriptor.keepExtensions(
                into,
                key -> isMarked(key) || (!descriptor.resemblesKnown(key) && Names.nearest(key, misplaced) == null));
    }

    /** Whether a key says by its form that it is an extension. */
    static boolean isMarked(String key) {
        return key.startsWith("x-") || key.contains(":");
    }
}
