package dev.rowpact.internal.vocabulary;

import static java.util.stream.Collectors.joining;

import dev.rowpact.Term;
import dev.rowpact.Vocabulary;
import dev.rowpact.internal.text.Sha256;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Terms in memory, by each text that names them. */
@SuppressWarnings("serial") // It travels as a Parcel, and its fields do not.
public final class TermIndex implements Vocabulary, Serializable {
    private static final long serialVersionUID = 1;

    private final Map<String, List<Term>> byText = new HashMap<>();

    private final List<Term> terms;
    private final String statedVersion;
    private volatile @Nullable String hash;

    public TermIndex(Collection<Term> terms) {
        this(terms, "");
    }

    TermIndex(Collection<Term> terms, String statedVersion) {
        this.terms = List.copyOf(terms);
        this.statedVersion = statedVersion;
        for (Term term : terms) {
            Stream.concat(Stream.of(term.id(), term.name()), term.synonyms().stream())
                    .distinct()
                    .forEach(text -> byText.computeIfAbsent(text, unused -> new ArrayList<>(1))
                            .add(term));
        }
    }

    @Override
    public List<Term> find(String text) {
        return List.copyOf(byText.getOrDefault(text, List.of()));
    }

    @Override
    public String version() {
        return statedVersion.isEmpty() ? hash() : statedVersion;
    }

    /** The same for the same terms in any order. */
    String hash() {
        String known = hash;
        if (known == null) {
            String all =
                    terms.stream().map(TermIndex::spelt).distinct().sorted().collect(joining());
            known = "sha256:" + Sha256.of(all).substring(0, 16);
            hash = known;
        }
        return known;
    }

    /** Each text has its length in front, so no two terms are spelt alike. */
    private static String spelt(Term term) {
        return Stream.of(List.of(term.id()), List.of(term.name()), term.synonyms(), term.parents(), term.replacements())
                .map(texts -> texts.stream()
                        .sorted()
                        .map(text -> text.length() + ":" + text)
                        .collect(joining()))
                .collect(joining(";", "", term.isObsolete() ? "!" : "."));
    }

    private Object writeReplace() {
        return new Parcel(terms.stream().map(PackedTerm::of).toList(), statedVersion);
    }

    /** The form in which a vocabulary reaches another JVM of the same release, so that a term promises none. */
    private record Parcel(List<PackedTerm> terms, String statedVersion) implements Serializable {
        private Object readResolve() {
            return new TermIndex(terms.stream().map(PackedTerm::unpack).toList(), statedVersion);
        }
    }

    private record PackedTerm(
            String id,
            String name,
            List<String> synonyms,
            List<String> parents,
            @Nullable List<String> replacements) implements Serializable {
        static PackedTerm of(Term term) {
            return new PackedTerm(
                    term.id(),
                    term.name(),
                    term.synonyms(),
                    term.parents(),
                    term.isObsolete() ? term.replacements() : null);
        }

        Term unpack() {
            Term term = Term.of(id, name).withSynonyms(synonyms).withParents(parents);
            return replacements == null ? term : term.asObsolete(replacements);
        }
    }
}
