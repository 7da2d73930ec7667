package dev.rowpact;

import dev.rowpact.internal.vocabulary.TermList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;

/** A vocabulary that names can be added to. Validating never adds any. */
public interface WritableVocabulary extends Vocabulary {
    /** Adds names as terms, such as those of {@link Report#unknownTerms}. */
    void addAll(Collection<String> names) throws IOException;

    /**
     * Opens a text file with one name on each line. Adding replaces it in one step.
     *
     * @throws SourceException if it cannot be read
     */
    static WritableVocabulary open(Path file) {
        return new TermList(file);
    }
}
