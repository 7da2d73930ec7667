package dev.rowpact.documents.internal.frictionless;

import dev.rowpact.documents.internal.tree.Fields;
import dev.rowpact.documents.internal.tree.Place;
import dev.rowpact.documents.internal.tree.Problems;
import org.jspecify.annotations.Nullable;

/**
 * What a schema is read within.
 *
 * @param isVersion2 whether the document around the schema says so
 * @param dataPackage null if the schema stands alone, so that the tables it refers to are not known
 * @param forComparing whether what was omitted from an export loads as placeholders
 */
record Context(
        Problems problems,
        boolean isVersion2,
        Dialect dialect,
        @Nullable DataPackage dataPackage,
        boolean forComparing) {
    static Context alone(Problems problems) {
        return new Context(problems, false, Dialect.NONE, null, false);
    }

    static boolean saysVersion2(Fields descriptor, boolean otherwise) {
        String profile = descriptor.text("$schema", "");
        return profile.contains("/2.") || (otherwise && !profile.contains("/1.0/"));
    }

    /** Something that an export could only name. Returns whether a placeholder is wanted for it. */
    boolean omitted(Place place, String what) {
        if (!forComparing) {
            problems.unsupported(place, what + " was left out when this schema was exported, so it cannot run");
        }
        return forComparing;
    }
}
