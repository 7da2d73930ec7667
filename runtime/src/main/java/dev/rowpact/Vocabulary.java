package dev.rowpact;

import dev.rowpact.internal.vocabulary.TermIndex;
import dev.rowpact.internal.vocabulary.VocabularyFiles;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/**
 * The terms that {@code @InVocabulary} checks against. Implement it to look terms up elsewhere: a run remembers the
 * answers, may ask from several threads, and ends if it throws.
 */
@FunctionalInterface
public interface Vocabulary {
    /** The terms, current or obsolete, that have exactly this text as their id, their name or a synonym. */
    List<Term> find(String text);

    /**
     * A text that changes whenever the terms do: an ontology's {@code data-version}, or else a hash of the terms. Override
     * it in a vocabulary of your own, whose version is otherwise empty, so that a catalog or a pipeline can tell.
     */
    default String version() {
        return "";
    }

    /** A vocabulary of plain names. */
    static Vocabulary of(String... names) {
        return of(Stream.of(names).map(Term::of).toList());
    }

    /** A vocabulary of these terms. */
    static Vocabulary of(Collection<Term> terms) {
        return new TermIndex(terms);
    }

    /**
     * Reads an ontology ({@code .obo}), a table with a column {@code name} ({@code .csv} or {@code .tsv}), or else a
     * list with one name on each line.
     *
     * @throws SourceException if it cannot be read or has no terms
     */
    static Vocabulary load(Path file) {
        return VocabularyFiles.read(file);
    }
}
