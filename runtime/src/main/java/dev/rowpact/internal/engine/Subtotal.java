package dev.rowpact.internal.engine;

import dev.rowpact.internal.model.RuleInfo;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.report.RuleOutcome;
import java.io.Serializable;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What a run has counted apart from its failures, in a form that adds up across machines. */
public final class Subtotal implements Serializable {
    static final int MOST_UNKNOWN_TERMS = 100_000;

    private static final long serialVersionUID = 1;

    final long[] checked;
    final long[] inCondition;
    final TreeMap<String, RuleOutcome> nested = new TreeMap<>();
    final TreeMap<String, TreeSet<String>> unknownTerms = new TreeMap<>();
    final Notes notes = new Notes();

    public Subtotal(Schema schema) {
        this.checked = new long[schema.rules().size()];
        this.inCondition = new long[checked.length];
    }

    public void addAll(Subtotal other) {
        for (int rule = 0; rule < checked.length; rule++) {
            addRule(rule, other, 0);
        }
        other.nested.forEach((id, outcome) -> nested.merge(id, outcome, RuleOutcome::plus));
        other.unknownTerms.forEach((vocabulary, terms) -> terms.forEach(term -> addUnknown(vocabulary, term)));
        notes.addAll(other.notes);
    }

    /** Adds one rule's counts, without so many rows that it checked and that were counted elsewhere. */
    public void addRule(int rule, Subtotal other, long repeated) {
        checked[rule] += other.checked[rule] - repeated;
        inCondition[rule] += Math.max(0, other.inCondition[rule] - repeated);
    }

    public void forgetRule(int rule) {
        checked[rule] = 0;
        inCondition[rule] = 0;
    }

    /** A rule inside a nested column, or null. */
    public @Nullable RuleInfo nestedRule(String id) {
        RuleOutcome outcome = nested.get(id);
        return outcome == null ? null : outcome.rule();
    }

    void addUnknown(String vocabulary, String term) {
        Set<String> terms = unknownTerms.computeIfAbsent(vocabulary, name -> new TreeSet<>());
        if (terms.size() < MOST_UNKNOWN_TERMS) {
            terms.add(term);
        }
    }
}
