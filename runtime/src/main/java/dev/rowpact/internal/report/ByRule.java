package dev.rowpact.internal.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The violations that a report kept, for each rule. */
final class ByRule {
    private final Map<String, List<Finding>> findings = new HashMap<>();

    ByRule(Outcome outcome) {
        for (Finding finding : outcome.findings()) {
            findings.computeIfAbsent(finding.rule().id(), id -> new ArrayList<>())
                    .add(finding);
        }
    }

    List<Finding> of(RuleOutcome rule) {
        return findings.getOrDefault(rule.rule().id(), List.of());
    }

    /** The first violations that say different things, filled up with the first of the rest, in order. */
    List<Finding> examples(RuleOutcome rule, int most) {
        List<Finding> all = of(rule);
        Set<String> said = new HashSet<>();
        BitSet chosen = new BitSet();
        for (int i = 0; i < all.size() && said.size() < most; i++) {
            chosen.set(i, said.add(all.get(i).message()));
        }
        while (chosen.cardinality() < Math.min(most, all.size())) {
            chosen.set(chosen.nextClearBit(0));
        }
        return chosen.stream().mapToObj(all::get).toList();
    }
}
