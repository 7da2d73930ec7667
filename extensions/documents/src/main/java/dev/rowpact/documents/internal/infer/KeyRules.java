package dev.rowpact.documents.internal.infer;

import dev.rowpact.ColumnStatistics;
import dev.rowpact.internal.types.BooleanType;
import dev.rowpact.internal.types.NumberType;
import dev.rowpact.spi.rules.UniqueRule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Proposes the columns, and pairs of them, that look like keys. Trying them shows which are. */
final class KeyRules {
    /** The estimate of distinct values may be a few per cent short. */
    private static final double NEARLY_ALL = 0.9;

    private static final int ROWS_THAT_RULE_OUT_CHANCE = 20;
    private static final int MOST_PARTS = 8;
    private static final int MOST_PAIRS = 6;

    private KeyRules() {}

    static void propose(TablePlan plan, List<Profile> profiles) {
        List<Profile> parts = new ArrayList<>();
        boolean hasKey = false;
        for (Profile profile : profiles) {
            boolean measures =
                    profile.type instanceof BooleanType || (profile.type instanceof NumberType && !profile.isWhole());
            if (measures || !profile.column.isComplete() || profile.column.mayBeAbsent || profile.count < 2) {
                continue;
            }
            // Amounts and timestamps are often all different by chance, so a key needs the name or the place of one.
            boolean leads = plan.columns.get(0).equals(profile.column) && profile.count >= ROWS_THAT_RULE_OUT_CHANCE;
            if (profile.distinctShare() >= NEARLY_ALL && (profile.isIdentifier() || leads)) {
                hasKey |= profile.distinctShare() >= 1;
                profile.column.rules.add(0, new ColumnPlan.Proposed(new UniqueRule(List.of()), "no value repeats"));
            } else if (profile.distinctShare() < NEARLY_ALL && (profile.isIdentifier() || profile.isTime() || leads)) {
                parts.add(profile);
            }
        }
        if (!hasKey) {
            proposePairs(plan, parts.stream().limit(MOST_PARTS).toList());
        }
    }

    private static void proposePairs(TablePlan plan, List<Profile> parts) {
        List<List<Profile>> pairs = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            for (Profile second : parts.subList(i + 1, parts.size())) {
                pairs.add(List.of(parts.get(i), second));
            }
        }
        pairs.stream()
                .filter(KeyRules::wouldRepeatByChance)
                .sorted(Comparator.comparingLong(pair -> pair.stream()
                        .filter(part -> !part.isIdentifier() && !part.isTime())
                        .count()))
                .limit(MOST_PAIRS)
                .forEach(pair -> {
                    List<String> names =
                            pair.stream().map(part -> part.column.component).toList();
                    plan.rules.add(new ColumnPlan.Proposed(
                            new UniqueRule(names), "no two rows have the same " + String.join(" and ", names)));
                });
    }

    /** Whether the pair has room for every row, and yet random values would collide several times. */
    private static boolean wouldRepeatByChance(List<Profile> pair) {
        double room = (double) pair.get(0).mostDistinct() * pair.get(1).mostDistinct();
        double rows = pair.get(0).batches.stream()
                .mapToLong(ColumnStatistics::values)
                .max()
                .orElse(0);
        return room >= rows * NEARLY_ALL && rows * rows / (2 * room) >= 5;
    }

    /** Returns whether any other was dropped. */
    static boolean keepFirstCompositeKey(TablePlan plan) {
        return plan.rules.removeAll(plan.rules.stream()
                .filter(proposed -> proposed.rule() instanceof UniqueRule)
                .skip(1)
                .toList());
    }
}
