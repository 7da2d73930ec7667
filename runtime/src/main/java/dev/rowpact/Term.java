package dev.rowpact;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A term of a vocabulary. It is immutable. */
public final class Term {
    private final String id;
    private final String name;
    private final List<String> synonyms;
    private final List<String> parents;
    private final @Nullable List<String> replacements;

    private Term(
            String id, String name, List<String> synonyms, List<String> parents, @Nullable List<String> replacements) {
        this.id = id;
        this.name = name;
        this.synonyms = synonyms;
        this.parents = parents;
        this.replacements = replacements;
    }

    /** A term whose name is also its id. */
    public static Term of(String name) {
        return of(name, name);
    }

    /** A term with an id and a name. */
    public static Term of(String id, String name) {
        return new Term(requireNonNull(id), requireNonNull(name), List.of(), List.of(), null);
    }

    /** This term with other words for it. */
    public Term withSynonyms(Collection<String> synonyms) {
        return new Term(id, name, List.copyOf(synonyms), parents, replacements);
    }

    /** This term below the terms with these ids. */
    public Term withParents(Collection<String> parentIds) {
        return new Term(id, name, synonyms, List.copyOf(parentIds), replacements);
    }

    /** This term, no longer to be used, with the ids of any that replace it. */
    public Term asObsolete(Collection<String> replacementIds) {
        return new Term(id, name, synonyms, parents, List.copyOf(replacementIds));
    }

    /** The id. */
    public String id() {
        return id;
    }

    /** The name. */
    public String name() {
        return name;
    }

    /** Other words for it. */
    public List<String> synonyms() {
        return synonyms;
    }

    /** The ids of the terms directly above it. */
    public List<String> parents() {
        return parents;
    }

    /** Whether it is no longer to be used. */
    public boolean isObsolete() {
        return replacements != null;
    }

    /** The ids of the terms that replace it. */
    public List<String> replacements() {
        return replacements == null ? List.of() : replacements;
    }

    @Override
    public String toString() {
        return id.equals(name) ? name : name + " (" + id + ")";
    }
}
