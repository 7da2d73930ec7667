package dev.rowpact.documents.internal.frictionless;

import dev.rowpact.documents.internal.load.RuleWords;
import dev.rowpact.documents.internal.tree.Fields;
import dev.rowpact.internal.text.Names;
import java.util.Collection;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells a descriptor's own extensions, which the standard allows, from keys that were meant to have an effect. */
final class Extras {
    private static final Pattern OF_READING = Pattern.compile("fields|fieldsmatch|missingvalues|uniquenulls|tableschema"
            + "|resources|(true|false)values|(decimal|group|quote|escape|comment)char|barenumber|itemtype|dialect"
            + "|delimiter|doublequote|(header|comment)rows|nullsequence|skipinitialspace|sheet(name|number)");

    private Extras() {}

    /** Ends the reading. A key is refused if it is near one that was asked for, or one that belongs elsewhere. */
    static void keep(Fields descriptor, Map<String, @Nullable Object> into, Collection<String> misplaced) {
        descriptor.keepExtensions(
                into,
                key -> isMarked(key)
                        || (!descriptor.resemblesKnown(key)
                                && !hasEffect(key)
                                && Names.nearest(key, misplaced) == null));
    }

    /** Whether a key says by its form that it is an extension. */
    static boolean isMarked(String key) {
        return key.startsWith("x-") || key.contains(":");
    }

    /** Whether a key would bear on the verdict if it stood in its own place. */
    static boolean hasEffect(String key) {
        return RuleWords.has(key) || OF_READING.matcher(Names.loose(key)).matches();
    }
}
