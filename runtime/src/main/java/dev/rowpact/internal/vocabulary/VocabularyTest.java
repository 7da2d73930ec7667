package dev.rowpact.internal.vocabulary;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.rowpact.Term;
import dev.rowpact.Vocabulary;
import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.block.TextVector;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.model.RunContext;
import dev.rowpact.internal.text.Words;
import dev.rowpact.spi.rules.InVocabularyRule;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tests text against a vocabulary, which is null until a run supplies it. */
public final class VocabularyTest implements CellTest {
    /** The detail of a failure whose text the vocabulary does not know at all. */
    public record Unknown(String vocabulary, String text) {}

    private record Verdict(@Nullable String complaint, boolean unknown) {}

    private static final int MOST_REMEMBERED = 100_000;

    private final InVocabularyRule rule;
    private final @Nullable Vocabulary vocabulary;
    private final @Nullable Term root;
    private final Map<String, Verdict> remembered = new ConcurrentHashMap<>();

    public VocabularyTest(InVocabularyRule rule, @Nullable Vocabulary vocabulary) {
        this.rule = rule;
        this.vocabulary = vocabulary;
        this.root = vocabulary == null || rule.under().isEmpty()
                ? null
                : vocabulary.find(rule.under()).stream()
                        .filter(term ->
                                term.id().equals(rule.under()) || term.name().equals(rule.under()))
                        .findFirst()
                        .orElseThrow(() -> new IllegalArgumentException(
                                "the vocabulary " + rule.vocabulary() + " has no term " + Words.quoted(rule.under())));
    }

    @Override
    public CellTest forRun(RunContext context) {
        return new VocabularyTest(rule, context.vocabularies().require(rule.vocabulary()));
    }

    @Override
    public boolean isKnownAtBuildTime() {
        return false;
    }

    @Override
    public boolean test(Object value) {
        return complaint(value) == null;
    }

    @Override
    public @Nullable String complaint(Object value) {
        return verdict((String) value).complaint();
    }

    @Override
    public void scan(Block block, int column, Failures out) {
        TextVector texts = (TextVector) block.vector(column);
        for (int row = 0; row < block.size(); row++) {
            Verdict verdict = texts.hasValue(row) ? verdict(texts.get(row)) : null;
            if (verdict != null && verdict.complaint() != null) {
                out.add(row, verdict.unknown() ? new Unknown(rule.vocabulary(), texts.get(row)) : null);
            }
        }
    }

    /** The right spelling for a synonym of one current term, and null for any other text. */
    public @Nullable String termForSynonym(String text) {
        List<Term> terms = verdict(text).unknown() ? List.of() : find(text);
        boolean isSynonym = terms.size() == 1
                && !terms.get(0).isObsolete()
                && terms.get(0).synonyms().contains(text);
        return isSynonym ? spelling(terms.get(0)) : null;
    }

    private Verdict verdict(String text) {
        Verdict verdict = remembered.get(text);
        if (verdict == null) {
            List<Term> terms = find(text);
            verdict = terms.isEmpty()
                    ? new Verdict("is not in the vocabulary " + rule.vocabulary(), true)
                    : new Verdict(complaint(text, terms), false);
            if (remembered.size() < MOST_REMEMBERED) {
                remembered.put(text, verdict);
            }
        }
        return verdict;
    }

    private @Nullable String complaint(String text, List<Term> terms) {
        List<Term> current = terms.stream().filter(term -> !term.isObsolete()).toList();
        List<Term> named =
                current.stream().filter(term -> spelling(term).equals(text)).toList();
        if (!named.isEmpty()) {
            return root == null || named.stream().anyMatch(this::isUnderRoot)
                    ? null
                    : "is not a descendant of " + Words.quoted(root.name());
        }
        if (!current.isEmpty()) {
            String kind = current.get(0).id().equals(text)
                    ? "a term's id"
                    : current.get(0).name().equals(text) ? "a term's name" : "a synonym";
            return "is " + kind + "; use " + choices(current);
        }
        List<Term> replacements = terms.stream()
                .flatMap(term -> term.replacements().stream())
                .flatMap(this::withId)
                .toList();
        return replacements.isEmpty() ? "is obsolete" : "is obsolete; use " + choices(replacements);
    }

    private boolean isUnderRoot(Term term) {
        Set<String> ancestors = new HashSet<>(term.parents());
        for (Deque<String> open = new ArrayDeque<>(ancestors); !open.isEmpty(); ) {
            withId(open.pop())
                    .flatMap(parent -> parent.parents().stream())
                    .filter(ancestors::add)
                    .forEach(open::add);
        }
        return ancestors.contains(requireNonNull(root).id());
    }

    private Stream<Term> withId(String id) {
        return find(id).stream().filter(term -> term.id().equals(id));
    }

    private List<Term> find(String text) {
        return requireNonNull(vocabulary).find(text);
    }

    private String choices(List<Term> terms) {
        return terms.stream()
                .map(term -> Words.quoted(spelling(term)))
                .distinct()
                .collect(joining(" or "));
    }

    private String spelling(Term term) {
        return rule.byId() ? term.id() : term.name();
    }
}
