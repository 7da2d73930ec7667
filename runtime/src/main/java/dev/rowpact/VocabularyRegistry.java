package dev.rowpact;

import java.util.Optional;

/** Finds vocabularies by the names that contracts give them. */
@FunctionalInterface
public interface VocabularyRegistry {
    /** The vocabulary with this name. A run that needs one which is not there throws. */
    Optional<Vocabulary> find(String name);
}
