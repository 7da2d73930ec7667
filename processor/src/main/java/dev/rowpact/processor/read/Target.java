package dev.rowpact.processor.read;

import dev.rowpact.internal.model.DeclaredRule;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.Gathering;
import dev.rowpact.internal.model.Reading;
import dev.rowpact.processor.model.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** What annotations are being read for: a component or an element with its type, or the record. */
final class Target {
    final TypeMirror type;
    final boolean isRecord;
    final List<DeclaredRule> rules = new ArrayList<>();
    final Map<String, Place> readingPlaces = new HashMap<>();
    String name;
    String description = "";

    private boolean mayBeAbsent;
    private boolean sensitive;
    private @Nullable String defaultText;
    private @Nullable String format;
    private @Nullable List<String> nullTokens;
    private @Nullable Gathering gathering;

    Target(String name, TypeMirror type, boolean isRecord) {
        this.name = name;
        this.type = type;
        this.isRecord = isRecord;
    }

    Reading reading() {
        return new Reading(mayBeAbsent, defaultText, format, nullTokens, gathering, sensitive);
    }

    /** Takes an annotation that is no constraint. */
    void read(AnnotationUse use, Place place) throws DefinitionException {
        if (isRecord) {
            throw new DefinitionException("belongs on a component; on the record it would have no effect");
        }
        if (readingPlaces.put(use.simpleName(), place) != null) {
            throw new DefinitionException("is given twice");
        }
        switch (use.simpleName()) {
            case "ColumnName" -> name = use.text("value");
            case "MayBeAbsent" -> mayBeAbsent = true;
            case "Sensitive" -> sensitive = true;
            case "Default" -> defaultText = use.text("value");
            case "Format" -> format = use.text("value");
            case "NullTokens" -> nullTokens = use.texts("value");
            case "ColumnsMatching" -> gathering = new Gathering(use.text("value"), use.text("vocabulary"));
            default ->
                throw new DefinitionException("does not belong on a component, or needs a newer rowpact-processor");
        }
    }
}
