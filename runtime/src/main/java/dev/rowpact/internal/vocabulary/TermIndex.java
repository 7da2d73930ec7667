package dev.rowpact.internal.vocabulary;

import dev.rowpact.Term;
import dev.rowpact.Vocabulary;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Terms in memory, by each text that names them. */
public final class TermIndex implements Vocabulary {
    private final Map<String, List<Term>> byText = new HashMap<>();

    public TermIndex(Collection<Term> terms) {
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
}
