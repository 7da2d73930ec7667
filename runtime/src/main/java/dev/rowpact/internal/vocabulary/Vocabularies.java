package dev.rowpact.internal.vocabulary;

import dev.rowpact.Vocabulary;
import dev.rowpact.VocabularyRegistry;
import dev.rowpact.internal.text.Names;
import dev.rowpact.internal.text.Words;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The vocabularies of one run. The registry is asked once for each. */
public final class Vocabularies {
    private final Map<String, Vocabulary> known;
    private final @Nullable VocabularyRegistry registry;

    public Vocabularies(Map<String, Vocabulary> given, @Nullable VocabularyRegistry registry) {
        this.known = new HashMap<>(given);
        this.registry = registry;
    }

    synchronized @Nullable Vocabulary find(String name) {
        return known.computeIfAbsent(
                name, unused -> registry == null ? null : registry.find(name).orElse(null));
    }

    public synchronized Vocabulary require(String name) {
        Vocabulary found = find(name);
        if (found == null) {
            throw new IllegalArgumentException("the vocabulary " + Words.quoted(name)
                    + " was not supplied; use withVocabulary or --vocabulary" + Names.suggestion(name, known.keySet()));
        }
        return found;
    }
}
